#pragma once

#include "core/model/school_index.h"

namespace orario {

/// Why a rule is empty or contradicts itself. Such a rule is kept and saved, but not applied.
///
/// A flaw lies in the rule itself. A rule that this school cannot meet, such as six days in a week of five, has none:
/// it is applied, and explained as a cause. Nor has a rule for "every teacher" or a filter while nothing matches it.
struct Flaw {
    enum class Kind : std::uint8_t {
        /// No timetable could break it, so nothing is lost by leaving it out.
        AsksNothing,
        /// It lacks something without which it has no meaning, such as the allowed times.
        Unfinished,
        Contradiction,
    };
    Kind kind = Kind::AsksNothing;
    /// A clause in a user's words, without a full stop.
    QString cause;
};

/// Of several flaws, a contradiction comes first. The index need not hold the rule itself.
std::optional<Flaw> flawIn(const Rule& rule, const SchoolIndex& index);
/// Whether the rule lacks a parameter that its family needs.
bool lacksArgument(const Rule& rule);
/// Switched on, and without a flaw.
bool isApplied(const Rule& rule, const SchoolIndex& index);

/// "Rule 4, “Ash has 3 to 2 periods a day”, is not applied: ..."
QString describe(const Flaw& flaw, const Rule& rule, const SchoolIndex& index);

} // namespace orario
