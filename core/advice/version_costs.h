#pragma once

#include "core/engine/cost.h"
#include "core/model/school.h"

namespace orario {

/// What timetables would cost in a school. Working one out compiles the school, so the answers are remembered for as
/// long as only its timetables change.
class VersionCosts {
public:
    /// Forgets the timetables that are not asked about.
    std::vector<engine::Cost> of(const School& school, const std::vector<Timetable>& versions);

private:
    struct Known {
        std::map<LessonId, Placement> placements;
        engine::Cost cost;
    };

    /// The school that the remembered costs are for, without its timetables.
    School school_;
    std::vector<Known> known_;
};

} // namespace orario
