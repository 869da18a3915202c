#include "core/model/validation.h"

#include "core/language/text.h"
#include "core/model/cohorts.h"
#include "core/model/limits.h"
#include "core/model/school_error.h"

namespace orario {
namespace {

/// The engine keeps a cell for each period of each resource, and for each of its days as much as for ten periods.
constexpr std::size_t mostCellsOfAll = 50'000'000;
constexpr std::size_t periodsPerDayOfMemory = 10;

void validateWeek(const Week& week) {
    if (week.days.empty() || week.days.size() > limits::days)
        throw SchoolError(Text::tr("the week must have 1 to %1 days").arg(limits::days));
    if (week.periods.empty() || week.periods.size() > limits::periods)
        throw SchoolError(Text::tr("a day must have 1 to %1 periods").arg(limits::periods));
}

void validateSuite(const Room& room, const SchoolIndex& index) {
    for (const std::vector<RoomId>& set : room.suite) {
        if (set.empty())
            throw SchoolError(Text::tr("room \"%1\" has an empty set of rooms").arg(room.name));
        for (const RoomId member : set)
            if (!index[member].suite.empty())
                throw SchoolError(Text::tr(R"(room "%1" includes "%2", which is itself made of rooms)")
                                      .arg(room.name, index[member].name));
    }
}

} // namespace

void checkLessonCount(std::size_t count) {
    if (count > limits::lessons)
        throw SchoolError(Text::tr("the school has more than %1 lessons").arg(limits::lessons));
}

void validate(const School& school) {
    validateWeek(school.week);
    std::size_t lessons = 0;
    for (const Course& course : school.courses)
        lessons += course.lessons.size();
    checkLessonCount(lessons);
    const SchoolIndex index(school);
    for (const Room& room : school.rooms)
        validateSuite(room, index);
    const std::size_t resources = school.teachers.size() + school.rooms.size() + Cohorts(index).all().size();
    if (resources * school.week.days.size() * std::max(school.week.periods.size(), periodsPerDayOfMemory) >
        mostCellsOfAll)
        throw SchoolError(
            Text::tr("the school has too many teachers, rooms and groups of students (%1) for a week of this length")
                .arg(resources));
}

} // namespace orario
