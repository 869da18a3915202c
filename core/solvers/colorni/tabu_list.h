#pragma once

#include "core/engine/state.h"

namespace orario::solvers {

/// Remembers until which step each event may not go back to a start that it left.
class TabuList {
public:
    explicit TabuList(const engine::Problem& problem)
        : problem_(&problem),
          until_(problem.events.size(),
                 std::vector<std::int64_t>(
                     static_cast<std::size_t>(problem.days) * static_cast<std::size_t>(problem.periods), -1)) {}

    /// Call before the move is applied to `before`.
    void forbidUndoing(engine::Move move, const engine::Solution& before, std::int64_t lastStep) {
        for (const engine::Change& change : move)
            if (const engine::Start left = before[change.event].start; left.placed())
                until_[change.event][slotOf(left)] = lastStep;
    }

    [[nodiscard]] bool forbids(engine::Move move, std::int64_t step) const {
        return std::ranges::any_of(move, [&](const engine::Change& change) {
            return change.to.start.placed() && until_[change.event][slotOf(change.to.start)] >= step;
        });
    }

private:
    [[nodiscard]] std::size_t slotOf(engine::Start start) const {
        const int slot = (start.day * problem_->periods) + start.period;
        return static_cast<std::size_t>(slot);
    }

    const engine::Problem* problem_;
    engine::Table<engine::EventIx, std::vector<std::int64_t>> until_;
};

} // namespace orario::solvers
