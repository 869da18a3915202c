#pragma once

#include "core/io/sheets/load_course.h"
#include "core/io/sheets/questions.h"
#include "core/model/school.h"

namespace orario::sheets {

/// Takes "7A French" for a group of 7A, and "Year 7" for 7A and 7B, where the sheet or the school has those classes.
/// Courses of one block that share a class each get a group.
void recogniseGroups(std::vector<LoadCourse>& courses, const School& school, Asker& asker);

/// Adds the courses' classes, and makes each new group a part of its class. Returns, in words, which groups were taken
/// to share no student without a block saying so.
QStringList addClassesAndGroups(School& school, const std::vector<LoadCourse>& courses);

} // namespace orario::sheets
