#pragma once

#include "core/model/school.h"

namespace orario {

/// A solver's timetable for a school that has been edited since the solver copied it, when its timetable was `base`.
/// Where the user has changed a lesson's place meanwhile, theirs wins. What no longer exists is dropped.
Timetable mergeSolved(School edited, const Timetable& base, const Timetable& solved);

} // namespace orario
