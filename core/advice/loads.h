#pragma once

#include "core/model/school_index.h"

namespace orario {

/// Periods a week.
struct Load {
    int taken = 0;
    /// Those that are neither breaks nor ruled out by a must of availability.
    int available = 0;

    [[nodiscard]] bool isOver() const { return taken > available; }
};

struct Loads {
    /// With the courses for which the timetable has chosen the teacher.
    std::map<TeacherId, Load> teachers;
    /// That of the class's students who have the least time to spare.
    std::map<ClassId, Load> classes;
    /// The lessons that the timetable has in the room.
    std::map<RoomId, Load> rooms;
    std::map<SubjectId, int> subjects;
};

Loads loadsOf(const SchoolIndex& index);

} // namespace orario
