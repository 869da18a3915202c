#pragma once

#include "core/solvers/packing/packing.h"

namespace orario::solvers {

/// Makes room for a lesson of one period within a slot, by sending the lessons there to other rooms of theirs: a search
/// for an augmenting path.
class RoomMatcher {
public:
    explicit RoomMatcher(Packing& packing)
        : packing_(&packing), seen_(packing.layout().roomCount()), cameBy_(packing.layout().roomCount()) {}

    /// Whether the lesson can have a room once the lessons for which `leaving` is true have gone. If not, `inTheWay` is
    /// called with each lesson whose removal would free one.
    template <class Leaving, class InTheWay>
    bool canSeat(engine::EventIx lesson, SlotIx slot, Leaving leaving, InTheWay inTheWay);

    /// The slot must be clear for the lesson. False, with nothing changed, if no room can be had.
    bool seat(engine::EventIx lesson, SlotIx slot) {
        if (!canSeat(lesson, slot, [](engine::EventIx) { return false; }, [](engine::EventIx) {}))
            return false;
        for (Step step = last_;;) {
            const Place left = packing_->placeOf(step.lesson);
            packing_->lift(step.lesson);
            packing_->put(step.lesson, {slot, step.choice});
            if (step.lesson == lesson)
                return true;
            step = cameBy_[packing_->layout()[step.lesson].rooms[static_cast<std::size_t>(left.choice)].row];
        }
    }

private:
    struct Step {
        engine::EventIx lesson;
        int choice = 0;
    };

    Packing* packing_;
    engine::Marks<RoomIx> seen_;
    engine::Table<RoomIx, Step> cameBy_;
    std::vector<engine::EventIx> queue_;
    Step last_;
};

template <class Leaving, class InTheWay>
bool RoomMatcher::canSeat(engine::EventIx lesson, SlotIx slot, Leaving leaving, InTheWay inTheWay) {
    seen_.clear();
    queue_.assign(1, lesson);
    for (std::size_t next = 0; next < queue_.size(); ++next) {
        last_ = {queue_[next], -1};
        for (const RoomChoice& room : packing_->layout()[last_.lesson].rooms) {
            ++last_.choice;
            if (!room.row.valid())
                return true;
            const engine::EventIx occupant = packing_->occupant(slot, room.row);
            if (occupant == Packing::closed || !seen_.mark(room.row))
                continue;
            if (occupant == Packing::nobody || leaving(occupant))
                return true;
            cameBy_[room.row] = last_;
            queue_.push_back(occupant);
            inTheWay(occupant);
        }
    }
    return false;
}

} // namespace orario::solvers
