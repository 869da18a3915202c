#pragma once

#include "core/model/school_index.h"

namespace orario {

struct LessonChange {
    /// The lesson's id in the later timetable.
    LessonId lesson;
    Placement before;
    Placement after;
};

/// The lessons whose time, room or teacher differs. Equal lessons of a course that have only changed places do not.
std::vector<LessonChange> compare(const School& school, const Timetable& before, const Timetable& after);

/// "Maths 1A (Ash): Mon 1 → Tue 3".
QString describe(const LessonChange& change, const SchoolIndex& index);

} // namespace orario
