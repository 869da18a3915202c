#pragma once

#include "core/model/school_index.h"

namespace orario {

/// How well a teacher could take over a course at the times that it has.
struct TeacherFit {
    TeacherId teacher;
    /// Is listed as qualified for the subject, or teaches it already.
    bool qualified = false;
    /// The course's lessons during which the teacher has another one, or is not available.
    int busyLessons = 0;
    bool operator==(const TeacherFit&) const = default;
};

/// For each teacher whom setTeacher() could give the course, in the school's order.
std::vector<TeacherFit> teacherFitsFor(const Course& course, const SchoolIndex& index);

} // namespace orario
