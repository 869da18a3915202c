#pragma once

#include "core/model/school.h"

namespace orario {

/// The lengths of a course's lessons, from what a person types: "2+1+1", "2×2+1", or a plain number of single periods
/// such as "4", "4,0" or "4 h". Throws SchoolError for anything else.
std::vector<int> parseLessonPattern(const QString& text);

/// The inverse. One long lesson is "1×2", since "2" would be two single ones.
QString lessonPatternOf(const Course& course);

/// Keeps as many of the course's lessons as it can, and so their places and locks. New ones take ids from `freeId` on.
/// Call removeDangling() afterwards.
void setLessonLengths(Course& course, const std::vector<int>& lengths, LessonId& freeId);

/// Of its active lessons.
int periodsOf(const Course& course);

/// Digits of any script as 0 to 9.
QString withLatinDigits(QString text);

} // namespace orario
