#pragma once

#include "core/io/sheets/load_course.h"
#include "core/io/sheets/questions.h"
#include "core/model/school.h"

namespace orario::sheets {

struct Merge {
    /// The school's course for each of the sheet's.
    std::vector<CourseId> courses;
    /// What differs from before, in words. Empty if the school had no courses.
    QStringList changes;
    int added = 0;
    int changed = 0;
    int removed = 0;
};

/// Adds the courses, and the teachers, subjects and rooms that they name. One that the school already has is brought up
/// to date instead, and keeps its lessons' places.
Merge mergeCourses(School& school, const std::vector<LoadCourse>& courses, Asker& asker);

} // namespace orario::sheets
