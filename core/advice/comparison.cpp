#include "core/advice/comparison.h"

#include "core/language/text.h"
#include "core/model/lists.h"
#include "core/rules/wording.h"

namespace orario {
namespace {

bool isSamePlace(const Placement& one, const Placement& other) {
    return one.start == other.start && (!one.start || (one.room == other.room && one.teacher == other.teacher &&
                                                       sortedSet(one.suiteRooms) == sortedSet(other.suiteRooms)));
}

void compareCourse(const Course& course, const Timetable& before, const Timetable& after,
                   std::vector<LessonChange>& changes) {
    std::vector<Lesson> left;
    std::ranges::copy_if(course.lessons, std::back_inserter(left), &Lesson::active);
    std::vector<Lesson> arrived = left;
    // Each pass pairs the lessons that are left with the old places that are left, ever more loosely.
    const auto pair = [&](auto matches, bool isChange) {
        std::erase_if(arrived, [&](const Lesson& lesson) {
            const Placement& now = after.placementOf(lesson.id);
            const auto old = std::ranges::find_if(left, [&](const Lesson& other) {
                return other.length == lesson.length &&
                       matches(before.placementOf(other.id), now, other.id == lesson.id);
            });
            if (old == left.end())
                return false;
            if (isChange)
                changes.push_back({lesson.id, before.placementOf(old->id), now});
            left.erase(old);
            return true;
        });
    };
    pair([](const Placement& old, const Placement& now, bool) { return isSamePlace(old, now); }, false);
    pair([](const Placement& old, const Placement& now, bool) { return old.start == now.start; }, true);
    pair([](const Placement&, const Placement&, bool sameLesson) { return sameLesson; }, true);
    pair([](const Placement&, const Placement&, bool) { return true; }, true);
}

QString describePlace(const Placement& place, const Placement& other, const SchoolIndex& index) {
    if (!place.start)
        return Text::tr("not placed");
    QString words = describe(*place.start, index);
    if (place.room && (place.room != other.room || place.suiteRooms != other.suiteRooms))
        words =
            Text::tr("%1 in %2", "time, room")
                .arg(words,
                     listInWords(index.names(place.suiteRooms.empty() ? std::vector{*place.room} : place.suiteRooms)));
    return place.teacher && place.teacher != other.teacher
               ? Text::tr("%1 with %2", "time, teacher").arg(words, index[*place.teacher].name)
               : words;
}

} // namespace

std::vector<LessonChange> compare(const School& school, const Timetable& before, const Timetable& after) {
    std::vector<LessonChange> changes;
    for (const Course& course : school.courses)
        compareCourse(course, before, after, changes);
    return changes;
}

QString describe(const LessonChange& change, const SchoolIndex& index) {
    return Text::tr("%1: %2 → %3", "lesson, old place, new place")
        .arg(describe(index.courseOf(change.lesson), index), describePlace(change.before, change.after, index),
             describePlace(change.after, change.before, index));
}

} // namespace orario
