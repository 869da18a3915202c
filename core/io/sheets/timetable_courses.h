#pragma once

#include "core/io/sheets/load_reading.h"
#include "core/io/sheets/sheet_week.h"

namespace orario::sheets {

/// Gathers the periods of a timetable into lessons, and the lessons into courses. A lesson that several sheets or rows
/// show, as a joint one is under each of its classes, counts once.
std::vector<LoadCourse> coursesOfTimetable(const std::vector<TimedEntry>& entries, const SheetWeek& week, Asker& asker);

} // namespace orario::sheets
