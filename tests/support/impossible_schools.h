#pragma once

#include "tests/support/small_school.h"

/// Invented schools that have no timetable. In each, the teacher Bystander and the class 9Z have no part in that.
namespace orario::test {

/// Three days of four periods, and the classes 1A, 2B, 3C and 9Z. Only Bystander and 9Z have lessons.
SmallSchool innocentSchool();
constexpr ClassId threeC{5};
std::vector<Slot> wholeDays(const std::vector<DayId>& days);

/// Ash has nine lessons, and is away on Wed.
SmallSchool overloadedTeacher();
/// Ash and Birch come only on Mon, and have five lessons in the lab.
SmallSchool oneLab();
/// Two lessons of Ash are two days apart, and each shares a day with a lesson of someone who is away on Wed.
SmallSchool onlyTogether();
/// Three classes fill Mon, in whose first period only two of their teachers are in.
SmallSchool tooFewTeachers();

/// Possible, but all five teachers wish for Wed off, when two classes have lessons. The least cost is 1 + 2.
SmallSchool everybodyWantsWednesdayOff();

} // namespace orario::test
