#pragma once

#include <compare>

namespace orario {

/// A positive number that names one item for as long as it exists, whatever is renamed or reordered.
template <class Item>
struct Id {
    int value = 0;
    auto operator<=>(const Id&) const = default;
};

using DayId = Id<struct Day>;
using PeriodId = Id<struct Period>;
using SubjectId = Id<struct Subject>;
using TagId = Id<struct Tag>;
using FeatureId = Id<struct Feature>;
using BuildingId = Id<struct Building>;
using RoomId = Id<struct Room>;
using TeacherId = Id<struct Teacher>;
using ClassId = Id<struct SchoolClass>;
using CourseId = Id<struct Course>;
using LessonId = Id<struct Lesson>;
using RuleId = Id<struct Rule>;
using TimetableId = Id<struct Timetable>;

} // namespace orario
