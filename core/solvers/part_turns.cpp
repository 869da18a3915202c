#include "core/solvers/part_turns.h"

namespace orario::solvers {

void PartTurns::beginRound() {
    if (parts_->count() > 1 && (partIsDone() || --roundsLeft_ <= 0))
        turnToNextPart();
}

void PartTurns::turnToNextPart() {
    constexpr int roundsPerTurn = 25;
    leavePart();
    const std::vector<PartIx> faulty = parts_->with(state_->hardFaults());
    if (faulty.empty())
        return;
    const auto next = std::ranges::upper_bound(faulty, part_);
    part_ = next == faulty.end() ? faulty.front() : *next;
    roundsLeft_ = roundsPerTurn;
    partsInPlay_ = static_cast<int>(faulty.size());
    eventsInPlay_ = 0;
    for (const PartIx part : faulty)
        eventsInPlay_ += static_cast<int>((*parts_)[part].size());
    state_->setAside([this](engine::FaultIx fault) { return parts_->of(fault) != part_; });
    neighbourhood_->keepTo((*parts_)[part_]);
}

void PartTurns::leavePart() {
    state_->recallFaults();
    neighbourhood_->keepTo({});
    roundsLeft_ = 0;
    partsInPlay_ = 1;
    eventsInPlay_ = state_->solution().size();
}

engine::Solution PartTurns::soundParts() {
    leavePart();
    engine::Solution solution = state_->solution();
    for (const PartIx part : parts_->with(state_->hardFaults()))
        for (const engine::EventIx event : (*parts_)[part])
            solution[event] = {};
    return solution;
}

} // namespace orario::solvers
