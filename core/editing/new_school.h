#pragma once

#include "core/model/school.h"

namespace orario {

/// Five days of six periods, and the wishes that nearly every school has. They are wishes rather than musts, so that
/// they never stand between a new user and a first timetable.
School newSchool();

/// A rule of that kind that is valid as it stands, for the user to adjust. Throws SchoolError if the school lacks
/// something that the kind needs.
Rule startingRule(RuleKind kind, const School& school);

} // namespace orario
