#include "core/model/queries.h"

#include "core/model/lists.h"

namespace orario {
namespace {

bool matches(const LessonFilter& filter, const Course& course, const Cohorts& cohorts) {
    if ((filter.subject && course.subject != *filter.subject) || (filter.tag && !contains(course.tags, *filter.tag)))
        return false;
    if (filter.teacher && !contains(course.teachers, *filter.teacher))
        return false;
    return !filter.schoolClass || std::ranges::any_of(course.classes, [&](ClassId id) {
        return cohorts.shareStudents(id, *filter.schoolClass);
    });
}

LessonGroup matchingLessons(const LessonFilter& filter, const School& school, const Cohorts& cohorts) {
    LessonGroup group;
    for (const Course& course : school.courses) {
        if (!matches(filter, course, cohorts))
            continue;
        for (int position = 1; const Lesson& lesson : course.lessons) {
            if (filter.length.value_or(lesson.length) == lesson.length &&
                filter.position.value_or(position) == position)
                group.push_back(lesson.id);
            ++position;
        }
    }
    return group;
}

} // namespace

std::vector<LessonGroup> lessonGroupsOf(const Scope& scope, const SchoolIndex& index, const Cohorts& cohorts) {
    if (const auto* picked = std::get_if<LessonGroups>(&scope))
        return picked->groups;
    if (const auto* filter = std::get_if<LessonFilter>(&scope))
        return {matchingLessons(*filter, index.school(), cohorts)};
    std::vector<LessonGroup> groups;
    if (const auto* courses = std::get_if<Selection<Course>>(&scope))
        for (const CourseId id : index.selected(*courses))
            groups.push_back(lessonIdsOf(index[id]));
    return groups;
}

std::vector<TeacherId> candidateTeachers(const Course& course, const School& school) {
    std::vector<TeacherId> result;
    if (!course.anyQualifiedTeacher)
        return result;
    for (const Teacher& teacher : school.teachers)
        if (contains(teacher.subjects, course.subject) && !contains(course.teachers, teacher.id))
            result.push_back(teacher.id);
    return result;
}

std::vector<TeacherId> teachersOf(const Course& course, const Placement& placement) {
    std::vector<TeacherId> result = course.teachers;
    if (course.anyQualifiedTeacher && placement.teacher && !contains(result, *placement.teacher))
        result.push_back(*placement.teacher);
    return result;
}

std::vector<RoomId> roomsOf(const Placement& placement) {
    std::vector<RoomId> rooms = placement.suiteRooms;
    if (placement.room)
        rooms.push_back(*placement.room);
    return rooms;
}

std::optional<std::vector<RoomId>> neededRooms(const Course& course, const School& school) {
    if (course.rooms.empty() && course.roomFeatures.empty())
        return std::nullopt;
    std::vector<RoomId> result;
    for (const Room& room : school.rooms) {
        const auto present = [&](FeatureId feature) { return contains(room.features, feature); };
        if ((course.rooms.empty() || contains(course.rooms, room.id)) &&
            std::ranges::all_of(course.roomFeatures, present))
            result.push_back(room.id);
    }
    return result;
}

int studentCount(const Course& course, const SchoolIndex& index) {
    int total = 0;
    for (const ClassId id : course.classes)
        total += index[id].size;
    return course.students.value_or(total);
}

std::vector<Slot> otherSlots(const Week& week, const std::vector<Slot>& times) {
    const std::vector<Slot> excluded = sortedSet(times);
    std::vector<Slot> result;
    for (const Day& day : week.days)
        for (const Period& period : week.periods)
            if (!std::ranges::binary_search(excluded, Slot{day.id, period.id}))
                result.push_back({day.id, period.id});
    return result;
}

} // namespace orario
