#pragma once

#include "core/io/publishing/handout.h"

namespace orario::test {

/// Names that formats are tempted to take for something else. The last has 40 Arabic letters.
QStringList awkwardNames();
/// A small school with a teacher for each of those names, a double lesson, and parallel groups that change beside it.
School awkwardSchool();
/// The solved sample with rooms, divided classes and double lessons.
const School& solvedSecondary();
/// With period times, and a term in Rome that has both changes of the clock and two holidays.
School withTerm(School school);

struct Holder {
    publishing::Owner owner;
    QString name;
};
/// The teachers, the classes that the window shows, and the rooms.
std::vector<Holder> holdersOf(const School& school);

/// The lessons that one of them has in each period, worked out from the placements alone.
std::map<publishing::Time, std::vector<LessonId>> lessonsOf(const SchoolIndex& index, const publishing::Owner& owner);

} // namespace orario::test
