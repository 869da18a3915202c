#pragma once

#include "core/model/publishing.h"
#include "core/model/timetable.h"

namespace orario::publishing {

enum class Layout : std::uint8_t { Weeks, WallChart, Changes };

/// What to hand out. The paper and the ink are the school's.
struct Job {
    Layout layout = Layout::Weeks;
    Audience whose = Audience::everyone();
    /// For the changes.
    Timetable before;
    Timetable after;
};

} // namespace orario::publishing
