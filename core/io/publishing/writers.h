#pragma once

#include "core/io/files.h"

/// The formats that hand out timetables. Each throws SchoolError.
namespace orario::publishing {

/// An overview, and a sheet for each teacher, class and room.
Written writeWorkbook(const School& school, const Destination& destination);
/// A row for each lesson.
Written writeLessonList(const School& school, const Destination& destination);
/// One file that needs no other.
Written writeWebPage(const School& school, const Destination& destination);
/// The lessons of those whom the school has chosen. If they are several, each also gets a file in a folder beside it.
Written writeCalendars(const School& school, const Destination& destination);

} // namespace orario::publishing
