#pragma once

#include "core/model/school.h"

/// Edits of the current timetable that need no search.
namespace orario {

/// Only placed lessons can be locked.
void setLocks(School& school, const std::vector<LessonId>& lessons, bool Placement::* lock, bool locked);
/// Lessons whose time is locked stay.
void unplace(School& school, const std::vector<LessonId>& lessons);

/// The rooms that other lessons have while this one is held.
std::vector<RoomId> roomsTakenDuring(const School& school, LessonId lesson);
/// Also locks the room, since it was chosen by hand. A suite gets free rooms from its sets where there are any.
void setRoom(School& school, LessonId lesson, std::optional<RoomId> room);
/// For the whole course: the chosen teacher if it takes any qualified one, and otherwise its first named teacher.
void setTeacher(School& school, CourseId course, TeacherId teacher);

/// The timetable of another school, such as last year's, for the lessons of this one that match it. Courses match by
/// the names of their subject and classes, and days, periods, rooms and teachers by name. Locked lessons stay.
Timetable carriedOver(const School& school, const School& other);

} // namespace orario
