#pragma once

#include "core/model/week.h"

#include <cstdint>

namespace orario {

enum class CourseKind : std::uint8_t { Teaching, Standby, Training, ParentsHour, Elsewhere, OtherDuty };

struct Lesson {
    LessonId id;
    /// In periods.
    int length = 1;
    /// A fixed hour. Unlike a lock, it holds in every timetable.
    std::optional<Slot> fixedStart;
    bool active = true;
    QString comment;
    bool operator==(const Lesson&) const = default;
};

struct Course {
    CourseId id;
    CourseKind kind = CourseKind::Teaching;
    SubjectId subject;
    std::vector<TagId> tags;
    std::vector<ClassId> classes;
    std::vector<TeacherId> teachers;
    /// The solver adds one teacher who is qualified for the subject, the same for every lesson.
    bool anyQualifiedTeacher = false;
    /// Replaces the summed size of the classes when rooms are chosen.
    std::optional<int> students;
    /// Each lesson needs one of these rooms, if any are given, ...
    std::vector<RoomId> rooms;
    /// ... and a room with all of these features, if any are given.
    std::vector<FeatureId> roomFeatures;
    std::vector<Lesson> lessons;
    QString comment;
    bool operator==(const Course&) const = default;
};

inline std::vector<LessonId> lessonIdsOf(const Course& course) {
    std::vector<LessonId> ids;
    ids.reserve(course.lessons.size());
    for (const Lesson& lesson : course.lessons)
        ids.push_back(lesson.id);
    return ids;
}

} // namespace orario
