#include "core/engine/state.h"

namespace orario::engine {

struct State::Recorder {
    State* state;

    void touch(RowIx row) const {
        if (state->touchedMarks_.mark(row))
            state->touched_.push_back({row, state->board_.busy(row)});
    }
    void clash(CellIx cell, int step) const { state->clashes_.push_back({cell, step}); }
};

State::State(const Problem& problem, const Solution& solution)
    : board_(problem, solution),
      amounts_(problem.terms.size()),
      hardFaults_(problem.faultCount()),
      softFaults_(problem.terms.size()),
      touchedMarks_(problem.rows.size()),
      dirtyMarks_(problem.terms.size()) {
    for (const TermIx term : problem.terms.indices())
        record(term, problem.terms[term].measure->amount(board_));
    for (const CellIx cell : IndexRange<CellIx>(problem.cellCount())) {
        if (board_.cell(cell).count > 1 && problem.resources[problem.resourceOf(cell)].exclusive) {
            hardFaults_.set(problem.fault(cell), true);
            cost_ += costOf(problem.fault(cell));
        }
    }
}

int State::amountOf(FaultIx fault) const {
    if (problem().isClash(fault))
        return std::max(0, board_.cell(problem().cellOf(fault)).count - 1);
    return amounts_[Problem::termOf(fault)];
}

Cost State::costOf(FaultIx fault) const {
    if (problem().isClash(fault))
        return oneHard * amountOf(fault);
    return problem().terms[Problem::termOf(fault)].costOf(amountOf(fault));
}

void State::blame(FaultIx fault, std::vector<EventIx>& culprits) const {
    culprits.clear();
    if (!problem().isClash(fault)) {
        problem().terms[Problem::termOf(fault)].measure->blame(board_, culprits);
        return;
    }
    const CellIx cell = problem().cellOf(fault);
    const Start time = problem().timeOf(cell);
    board_.appendOccupants(problem().resourceOf(cell), time.day, periodRun(time.period, 1), culprits);
}

void State::apply(Move move) {
    stage(move);
    measureStaged();
    commit();
}

void State::assign(const Solution& solution) {
    std::vector<Change> differences;
    for (const EventIx event : solution.indices())
        if (solution[event] != board_.spot(event))
            differences.push_back({event, solution[event]});
    apply(differences);
}

Cost State::evaluate(Move move) {
    stage(move);
    const Cost change = measureStaged();
    rollBack();
    return change;
}

std::optional<double> State::weigh(Move move, const Penalties& penalties, double limit) {
    stage(move);
    const std::optional<double> change = weighStaged(penalties, limit);
    rollBack();
    return change;
}

bool State::tryApply(Move move, const Penalties& penalties, double limit) {
    stage(move);
    if (!weighStaged(penalties, limit)) {
        rollBack();
        return false;
    }
    commit();
    return true;
}

void State::markDirty(const std::vector<TermIx>& terms) {
    for (const TermIx term : terms)
        if (dirtyMarks_.mark(term))
            dirty_.push_back({term, 0});
}

void State::stage(Move move) {
    undo_.clear();
    touched_.clear();
    clashes_.clear();
    dirty_.clear();
    touchedMarks_.clear();
    dirtyMarks_.clear();

    Recorder recorder{this};
    for (const auto& [index, to] : move) {
        const Spot from = board_.spot(index);
        const Event& event = problem().events[index];
        undo_.push_back({index, from});
        board_.occupy<-1>(index, from, recorder);
        if (from.start != to.start || from.teacher != to.teacher) {
            markDirty(event.timeWatchers);
            if (!event.allows(from.start) || !event.allows(to.start))
                markDirty(event.guards);
        }
        if (from.room != to.room || from.start.placed() != to.start.placed())
            markDirty(event.roomWatchers);
    }
    for (const auto& [index, to] : move) {
        board_.setSpot(index, to);
        board_.occupy<1>(index, to, recorder);
    }
    // A swap leaves most rows as busy as they were, and their terms need no second look.
    for (const auto& [row, before] : touched_) {
        const Row& watched = problem().rows[row];
        if (board_.busy(row) != before)
            markDirty(watched.maskWatchers);
        markDirty(watched.occupantWatchers);
    }
}

Cost State::measureStaged() {
    Cost change;
    for (const ClashStep& clash : clashes_)
        change.hard += clash.step;
    for (auto& [index, amount] : dirty_) {
        const Term& term = problem().terms[index];
        amount = term.measure->amount(board_);
        change += term.costOf(amount) - term.costOf(amounts_[index]);
    }
    return change;
}

std::optional<double> State::weighStaged(const Penalties& penalties, double limit) {
    const auto penalty = [&](TermIx term, int amount) -> double {
        return amount == 0 ? 0 : penalties[Problem::fault(term)] * Penalties::pressure(problem().terms[term], amount);
    };
    // Start from the best case, in which every dirty term is mended. From there the sum can only rise.
    double change = 0;
    for (const auto& [cell, step] : clashes_)
        change += static_cast<double>(penalties[problem().fault(cell)]) * step;
    for (const Remeasured& dirty : dirty_)
        change -= penalty(dirty.term, amounts_[dirty.term]);
    for (auto& [term, amount] : dirty_) {
        if (change > limit)
            return std::nullopt;
        amount = problem().terms[term].measure->amount(board_);
        change += penalty(term, amount);
    }
    return change > limit ? std::nullopt : std::optional(change);
}

void State::record(TermIx index, int amount) {
    if (amount == amounts_[index])
        return;
    const Term& term = problem().terms[index];
    cost_ += term.costOf(amount) - term.costOf(amounts_[index]);
    amounts_[index] = amount;
    (term.unit.feasible() ? softFaults_ : hardFaults_).set(Problem::fault(index), amount > 0);
}

void State::commit() {
    for (const auto& [cell, step] : clashes_) {
        cost_.hard += step;
        hardFaults_.set(problem().fault(cell), board_.cell(cell).count > 1);
    }
    for (const auto& [term, amount] : dirty_)
        record(term, amount);
}

void State::rollBack() {
    Board::NoObserver nobody;
    for (const auto& [event, from] : undo_) {
        board_.occupy<-1>(event, board_.spot(event), nobody);
        board_.setSpot(event, from);
        board_.occupy<1>(event, from, nobody);
    }
}

} // namespace orario::engine
