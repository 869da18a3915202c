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
    /// A teacher's load includes the courses for which the solver has chosen them.
    std::map<TeacherId, Load> teachers;
    /// A class's load is that of its busiest students, where groups differ.
    std::map<ClassId, Load> classes;
    /// The lessons that the timetable has in the room.
    std::map<RoomId, Load> rooms;
    std::map<SubjectId, int> subjects;
};

Loads loadsOf(const SchoolIndex& index);

} // namespace orario
