#pragma once

#include "core/model/cohorts.h"

namespace orario {

using LessonGroup = std::vector<LessonId>;

/// The groups of lessons, inactive ones included, that a scope covers. Empty for a scope of people or rooms.
std::vector<LessonGroup> lessonGroupsOf(const Scope& scope, const SchoolIndex& index, const Cohorts& cohorts);

/// The teachers from whom the solver picks one for this course. Empty if it names all its teachers.
std::vector<TeacherId> candidateTeachers(const Course& course, const School& school);

/// The named teachers and the chosen one.
std::vector<TeacherId> teachersOf(const Course& course, const Placement& placement);

/// The room, and those that it takes if it is a suite.
std::vector<RoomId> roomsOf(const Placement& placement);

/// The rooms that meet the course's own needs by name and feature. No value if it has no such needs.
std::optional<std::vector<RoomId>> neededRooms(const Course& course, const School& school);

int studentCount(const Course& course, const SchoolIndex& index);

/// The slots of the week that are not among `times`.
std::vector<Slot> otherSlots(const Week& week, const std::vector<Slot>& times);

} // namespace orario
