#pragma once

#include "core/model/week.h"

#include <map>

namespace orario {

struct Placement {
    /// Empty while the lesson is unplaced.
    std::optional<Slot> start;
    std::optional<RoomId> room;
    /// If `room` is a suite, the room taken from each of its sets.
    std::vector<RoomId> suiteRooms;
    /// The teacher chosen for a course that asks for any qualified one.
    std::optional<TeacherId> teacher;
    bool timeLocked = false;
    bool roomLocked = false;
    bool operator==(const Placement&) const = default;
};

struct Timetable {
    TimetableId id{1};
    QString name;
    std::map<LessonId, Placement> placements;
    bool operator==(const Timetable&) const = default;

    /// An empty placement for a lesson that has none.
    [[nodiscard]] const Placement& placementOf(LessonId lesson) const {
        static const Placement unplaced;
        const auto found = placements.find(lesson);
        return found == placements.end() ? unplaced : found->second;
    }
};

} // namespace orario
