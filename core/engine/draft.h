#pragma once

#include "core/engine/check.h"
#include "core/engine/state.h"

namespace orario::engine {

/// A move while it is being put together. It reads the board and never changes it.
class Draft {
public:
    explicit Draft(const Board& board) : board_(&board), moving_(board.problem().events.size()) {}

    [[nodiscard]] const Board& board() const { return *board_; }
    [[nodiscard]] Move move() const { return changes_; }
    [[nodiscard]] std::size_t size() const { return changes_.size(); }
    [[nodiscard]] bool moves(EventIx event) const { return moving_.has(event); }
    Change& operator[](std::size_t position) { return changes_[position]; }

    void clear() {
        changes_.clear();
        moving_.clear();
    }

    void add(EventIx event, const Spot& to) {
        ORARIO_CHECK(!moves(event));
        moving_.mark(event);
        changes_.push_back({event, to});
    }

    /// Takes back the changes after the first `size`.
    void cutTo(std::size_t size) {
        for (; changes_.size() > size; changes_.pop_back())
            moving_.unmark(changes_.back().event);
    }

private:
    const Board* board_;
    std::vector<Change> changes_;
    Marks<EventIx> moving_;
};

} // namespace orario::engine
