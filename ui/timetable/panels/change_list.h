#pragma once

#include "core/advice/comparison.h"
#include "ui/timetable/panels/lesson_tree.h"

namespace orario::ui {

/// A line for each change under each of its teachers, and then one under each of its classes. The classes are the
/// grid's rows, so that one finds the lessons of its groups, and of its whole year, under its own name.
std::vector<LessonTree::Line> linesOfChanges(const std::vector<LessonChange>& changes, const SchoolIndex& index);

} // namespace orario::ui
