#pragma once

#include "core/rules/flaws.h"

namespace orario {

Flaw asksNothing(QString cause);
Flaw unfinished(QString cause);
Flaw contradiction(QString cause);

} // namespace orario

/// The entries of Family::checks that several families share.
namespace orario::checks {

/// For a family whose `min` and `max` bound the same thing.
std::optional<Flaw> minWithinMax(const Rule& rule, const SchoolIndex& index);
/// Finds a `min` of 0 with nothing else to ask for.
std::optional<Flaw> minAboveZero(const Rule& rule, const SchoolIndex& index);
/// For `from` and `until`.
std::optional<Flaw> periodsRunForward(const Rule& rule, const SchoolIndex& index);
/// For a family that compares the lessons of a course or set with each other.
std::optional<Flaw> twoLessonsToCompare(const Rule& rule, const SchoolIndex& index);

/// Whether `min` has this value, and is the only one given of the parameters that the family marks as needed one of.
bool asksOnlyForMin(const Rule& rule, int value);

} // namespace orario::checks
