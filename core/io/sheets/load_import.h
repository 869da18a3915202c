#pragma once

#include "core/io/format.h"
#include "core/io/sheets/import_options.h"
#include "core/io/sheets/load_reading.h"

namespace orario::sheets {

/// Adds the courses, and the teachers, classes, subjects and rooms that they name. A course that the school already has
/// for the same subject and classes is updated instead, and keeps its lessons' places. Returns what it did, in words.
QStringList addLoads(School& school, const LoadReading& reading);
/// Adds periods until the busiest teacher and class fit the week, within reason.
void lengthenDayToFit(School& school);
/// A new school with both done.
School schoolWithLoads(const LoadReading& reading);

/// Every row and column that did not become part of a course, and how each question was settled.
QStringList describeReading(const Sheet& sheet, const Columns& columns, const LoadReading& reading);

/// The whole import, with no questions asked. Throws SchoolError.
Loaded importLoads(const Workbook& book, const ImportOptions& options);

} // namespace orario::sheets
