#include "core/editing/timetable_merge.h"

#include "core/editing/removal.h"

namespace orario {

Timetable mergeSolved(School edited, const Timetable& base, const Timetable& solved) {
    Timetable& merged = edited.timetable();
    for (const auto& [lesson, placement] : solved.placements)
        if (merged.placementOf(lesson) == base.placementOf(lesson))
            merged.placements[lesson] = placement;
    removeDangling(edited);
    return std::move(edited.timetable());
}

} // namespace orario
