#include "core/editing/placing.h"

#include "core/editing/items.h"
#include "core/model/queries.h"

namespace orario {

void setLocks(School& school, const std::vector<LessonId>& lessons, bool Placement::* lock, bool locked) {
    std::map<LessonId, Placement>& placements = school.timetable().placements;
    for (const LessonId lesson : lessons)
        if (const auto found = placements.find(lesson); found != placements.end() && (found->second.start || !locked))
            found->second.*lock = locked;
}

void unplace(School& school, const std::vector<LessonId>& lessons) {
    std::map<LessonId, Placement>& placements = school.timetable().placements;
    for (const LessonId lesson : lessons) {
        const auto found = placements.find(lesson);
        if (found == placements.end() || found->second.timeLocked)
            continue;
        if (found->second.roomLocked)
            found->second.start.reset();
        else
            placements.erase(found);
    }
}

std::vector<RoomId> roomsTakenDuring(const School& school, LessonId lesson) {
    const SchoolIndex index(school);
    const std::optional<Slot>& start = school.timetable().placementOf(lesson).start;
    std::vector<RoomId> taken;
    for (const auto& [other, placement] : school.timetable().placements) {
        if (other == lesson || !start || !placement.start || placement.start->day != start->day || !index[other].active)
            continue;
        const int offset = index.position(placement.start->period) - index.position(start->period);
        if (offset < index[lesson].length && -offset < index[other].length)
            append(taken, roomsOf(placement));
    }
    return sortedSet(taken);
}

void setRoom(School& school, LessonId lesson, std::optional<RoomId> room) {
    std::vector<RoomId> taken = roomsTakenDuring(school, lesson);
    Placement& placement = school.timetable().placements[lesson];
    placement.room = room;
    placement.roomLocked = true;
    placement.suiteRooms.clear();
    if (!room)
        return;
    for (const std::vector<RoomId>& set : itemOf(school, *room).suite) {
        const auto free = std::ranges::find_if(set, [&](RoomId member) { return !contains(taken, member); });
        placement.suiteRooms.push_back(free == set.end() ? set.front() : *free);
        taken.push_back(placement.suiteRooms.back());
    }
}

void setTeacher(School& school, CourseId course, TeacherId teacher) {
    Course& edited = itemOf(school, course);
    if (edited.anyQualifiedTeacher) {
        for (const Lesson& lesson : edited.lessons)
            school.timetable().placements[lesson.id].teacher = teacher;
    } else if (!contains(edited.teachers, teacher)) {
        edited.teachers.resize(std::max<std::size_t>(1, edited.teachers.size()));
        edited.teachers.front() = teacher;
    }
}

} // namespace orario
