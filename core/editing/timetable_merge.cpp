#include "core/editing/timetable_merge.h"

#include "core/editing/removal.h"

namespace orario {

Timetable mergeSolved(School edited, const Timetable& base, const Timetable& solved) {
    Timetable& merged = edited.timetable();
    // A lesson that the solver has unplaced may have no entry in its timetable.
    for (const Timetable* listing : {&base, &solved})
        for (const auto& [lesson, placement] : listing->placements)
            if (merged.placementOf(lesson) == base.placementOf(lesson))
                merged.placements[lesson] = solved.placementOf(lesson);
    removeDangling(edited);
    return std::move(edited.timetable());
}

} // namespace orario
