#pragma once

#include "core/advice/move_advisor.h"

namespace orario::ui {

/// What is drawn over the grid's lessons.
struct GridOverlay {
    /// Both sorted. While any lessons are highlighted, the others are faded.
    std::vector<LessonId> selected;
    std::vector<LessonId> highlighted;
    /// For lessons that a preview or a comparison moves: the slot that each comes from.
    std::map<LessonId, int> origins;

    /// The lesson in the hand, with a hint for each slot, and the slot that it is held over.
    std::optional<LessonId> held;
    int heldLength = 1;
    std::vector<MoveHint> hints;
    std::optional<int> target;
    /// The rows on which the hints are drawn.
    std::vector<int> hintRows;
};

} // namespace orario::ui
