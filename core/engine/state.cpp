#include "core/engine/state.h"

#include "core/engine/invariants.h"

namespace orario::engine {

namespace {

/// Visits the lists of terms that watch this change to the event, for as long as `visit` returns true.
template <class Visit>
bool visitWatchers(const Event& event, const Spot& from, const Spot& to, Visit visit) {
    if (from.start != to.start || from.teacher != to.teacher)
        if (!visit(event.timeWatchers) ||
            ((!event.allows(from.start) || !event.allows(to.start)) && !visit(event.guards)))
            return false;
    return (from.room == to.room && from.start.placed() == to.start.placed()) || visit(event.roomWatchers);
}

} // namespace

State::State(const Problem& problem, const Solution& solution)
    : board_(problem, solution),
      amounts_(problem.terms.size()),
      hardFaults_(problem.faultCount()),
      softFaults_(problem.terms.size()),
      trouble_(problem.rows.size()),
      touchedMarks_(problem.rows.size()),
      creditedMarks_(problem.terms.size()),
      measuredMarks_(problem.terms.size()) {
    for (const TermIx term : problem.terms.indices())
        record(term, problem.terms[term].measure->amount(board_));
    for (const CellIx cell : IndexRange<CellIx>(problem.cellCount())) {
        if (board_.cell(cell).count > 1 && problem.resources[problem.resourceOf(cell)].exclusive) {
            hardFaults_.set(problem.fault(cell), true);
            cost_ += costOf(problem.fault(cell));
        }
    }
}

void State::setAside(const std::function<bool(FaultIx)>& isAside) {
    ORARIO_CHECK(aside_.empty());
    for (const IndexSet<FaultIx>* faults : {&hardFaults_, &softFaults_})
        std::ranges::copy_if(faults->members(), std::back_inserter(aside_), isAside);
    for (const FaultIx fault : aside_)
        (problem().isHard(fault) ? hardFaults_ : softFaults_).set(fault, false);
}

void State::recallFaults() {
    for (const FaultIx fault : aside_)
        (problem().isHard(fault) ? hardFaults_ : softFaults_).set(fault, true);
    aside_.clear();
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

double State::burden(EventIx event, const Penalties& penalties) const {
    double total = 0;
    const auto add = [&](const std::vector<TermIx>& terms) {
        for (const TermIx term : terms)
            if (amounts_[term] > 0)
                total += penalties.of(term, problem().terms[term], amounts_[term]);
        return true;
    };
    visitWatchers(problem().events[event], board_.spot(event), Spot{}, add);
    forEachRow(problem(), event, board_.spot(event), [&](RowIx row, PeriodMask periods) {
        const Row& data = problem().rows[row];
        for (periods &= board_.crowded(row); periods != 0 && data.exclusive; periods &= periods - 1)
            total += penalties[problem().fault(problem().cell(row, firstPeriod(periods)))];
        if (trouble_[row] > 0) {
            add(data.maskWatchers);
            add(data.occupantWatchers);
        }
    });
    return total;
}

void State::apply(Move move) {
    stage(move);
    measureAllStaged();
    commit();
}

void State::assign(const Solution& solution) {
    ORARIO_CHECK(solution.size() == problem().events.size());
    std::vector<Change> differences;
    for (const EventIx event : solution.indices())
        if (solution[event] != board_.spot(event))
            differences.push_back({event, solution[event]});
    apply(differences);
}

Cost State::evaluate(Move move) {
    stage(move);
    measureAllStaged();
    Cost change;
    for (const auto& [cell, step, clashes] : crowding_)
        change.hard += clashes ? step : 0;
    for (const auto& [term, amount] : measured_)
        change += problem().terms[term].costOf(amount) - problem().terms[term].costOf(amounts_[term]);
    rollBack();
    return change;
}

std::vector<FaultIx> State::worsenedBy(Move move) {
    stage(move);
    measureAllStaged();
    std::vector<FaultIx> worse;
    for (const auto& [cell, step, clashes] : crowding_) {
        int net = 0;
        for (const Crowding& other : crowding_)
            net += other.cell == cell ? other.step : 0;
        if (clashes && net > 0 && std::ranges::find(worse, problem().fault(cell)) == worse.end())
            worse.push_back(problem().fault(cell));
    }
    for (const auto& [term, amount] : measured_)
        if (problem().terms[term].costOf(amount) > problem().terms[term].costOf(amounts_[term]))
            worse.push_back(Problem::fault(term));
    rollBack();
    return worse;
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

void State::crowd(RowIx row, int period, int step) {
    const CellIx cell = problem().cell(row, period);
    crowding_.push_back({cell, step, problem().rows[row].exclusive});
}

inline void State::vacate(RowIx row, PeriodMask periods) {
    const PeriodMask busy = board_.busy(row);
    ORARIO_CHECK((busy & periods) == periods);
    if (touchedMarks_.mark(row))
        touched_.push_back({row, busy});
    for (PeriodMask shared = periods & board_.crowded(row); shared != 0; shared &= shared - 1) {
        const int period = firstPeriod(shared);
        const CellIx cell = problem().cell(row, period);
        if (board_.cell(cell).count - std::ranges::count(crowding_, cell, &Crowding::cell) > 1) {
            crowd(row, period, -1);
            periods &= ~periodRun(period, 1);
        }
    }
    board_.setBusy(row, busy & ~periods);
}

inline void State::occupy(RowIx row, PeriodMask periods) {
    const PeriodMask busy = board_.busy(row);
    if (touchedMarks_.mark(row))
        touched_.push_back({row, busy});
    for (PeriodMask shared = periods & busy; shared != 0; shared &= shared - 1)
        crowd(row, firstPeriod(shared), 1);
    board_.setBusy(row, busy | periods);
}

void State::stage(Move move) {
    if constexpr (checking)
        checkMove(problem(), move);
    undo_.clear();
    touched_.clear();
    crowding_.clear();
    measured_.clear();
    touchedMarks_.clear();
    creditedMarks_.clear();
    measuredMarks_.clear();
    cellsCounted_ = false;
    for (const auto& [event, to] : move) {
        undo_.push_back({event, board_.spot(event)});
        forEachRow(problem(), event, board_.spot(event),
                   [this](RowIx row, PeriodMask periods) { vacate(row, periods); });
    }
    for (const auto& [event, to] : move) {
        board_.setSpot(event, to);
        forEachRow(problem(), event, to, [this](RowIx row, PeriodMask periods) { occupy(row, periods); });
    }
}

void State::countCells(int step) {
    if (std::exchange(cellsCounted_, step > 0) == (step > 0))
        return;
    for (const auto& [event, from] : undo_) {
        board_.count(event, step > 0 ? from : board_.spot(event), -1);
        board_.count(event, step > 0 ? board_.spot(event) : from, 1);
    }
}

template <class Visit>
bool State::forEventWatchers(Visit visit) const {
    return std::ranges::all_of(undo_, [&](const Change& before) {
        return visitWatchers(problem().events[before.event], before.to, board_.spot(before.event), visit);
    });
}

template <class Price>
double State::mostThatCanBeGained(Price price) {
    double gain = 0;
    const auto credit = [&](const std::vector<TermIx>& terms) {
        for (const TermIx term : terms)
            if (amounts_[term] > 0 && creditedMarks_.mark(term))
                gain += price(term, amounts_[term]);
        return true;
    };
    forEventWatchers(credit);
    for (const TouchedRow& touched : touched_) {
        if (trouble_[touched.row] == 0)
            continue;
        if (hasChanged(touched))
            credit(problem().rows[touched.row].maskWatchers);
        credit(problem().rows[touched.row].occupantWatchers);
    }
    return gain;
}

/// Starts from the best case, in which every violated term that the move touches is mended. From there the sum can only
/// rise, so most moves are turned down after a few terms.
template <class Price>
std::optional<double> State::measureStaged(Price price, double change, double limit) {
    change -= mostThatCanBeGained(price);
    const auto measure = [&](const std::vector<TermIx>& terms) {
        for (auto term = terms.begin(); term != terms.end() && change <= limit; ++term) {
            if (!measuredMarks_.mark(*term))
                continue;
            const int amount = problem().terms[*term].measure->amount(board_);
            if (amount != amounts_[*term])
                measured_.push_back({*term, amount});
            if (amount > 0)
                change += price(*term, amount);
        }
        return change <= limit;
    };

    if (change > limit || !forEventWatchers(measure))
        return std::nullopt;
    for (const TouchedRow& touched : touched_)
        if (hasChanged(touched) && !measure(problem().rows[touched.row].maskWatchers))
            return std::nullopt;
    for (const TouchedRow& touched : touched_) {
        if (const std::vector<TermIx>& terms = problem().rows[touched.row].occupantWatchers; !terms.empty()) {
            countCells(1);
            if (!measure(terms))
                return std::nullopt;
        }
    }
    return change;
}

void State::measureAllStaged() {
    measureStaged([](TermIx, int) { return 0.0; }, 0, 0);
}

std::optional<double> State::weighStaged(const Penalties& penalties, double limit) {
    double change = 0;
    for (const auto& [cell, step, clashes] : crowding_)
        if (clashes)
            change += static_cast<double>(penalties[problem().fault(cell)]) * step;
    return measureStaged([&](TermIx term, int amount) { return penalties.of(term, problem().terms[term], amount); },
                         change, limit);
}

void State::record(TermIx index, int amount) {
    ORARIO_CHECK(amount >= 0);
    const Term& term = problem().terms[index];
    const int before = std::exchange(amounts_[index], amount);
    cost_ += term.costOf(amount) - term.costOf(before);
    if ((amount > 0) == (before > 0))
        return;
    (term.unit.feasible() ? softFaults_ : hardFaults_).set(Problem::fault(index), amount > 0);
    for (const RowIx row : term.watchedRows)
        trouble_[row] += amount > 0 ? 1 : -1;
}

void State::commit() {
    countCells(1);
    for (const auto& [cell, step, clashes] : crowding_) {
        if (clashes) {
            cost_.hard += step;
            hardFaults_.set(problem().fault(cell), board_.cell(cell).count > 1);
        }
    }
    for (const auto& [term, amount] : measured_)
        record(term, amount);
    if constexpr (checking)
        recountNowAndThen();
}

void State::rollBack() {
    countCells(-1);
    for (const auto& [event, from] : undo_)
        board_.setSpot(event, from);
    for (const auto& [row, before] : touched_)
        board_.setBusy(row, before);
    if constexpr (checking)
        recountNowAndThen();
}

/// After moves 1, 4, 16 and so on, until the interval is so long that a recount costs little beside the moves in it.
void State::recountNowAndThen() {
    if (++movesSeen_ < nextRecount_)
        return;
    nextRecount_ += std::min<std::int64_t>(movesSeen_ * 3, problem().faultCount());
    checkAgainstRecount();
}

void State::checkAgainstRecount() const {
    const State recount(problem(), solution());
    ORARIO_CHECK(board_ == recount.board_);
    // If this fails, a term reads an event or a row that does not list it as a watcher.
    ORARIO_CHECK(amounts_ == recount.amounts_);
    ORARIO_CHECK(cost_ == recount.cost_);
    ORARIO_CHECK(trouble_ == recount.trouble_);
    const auto sortedFaults = [](const State& state) {
        std::vector<FaultIx> faults = state.aside_;
        for (const IndexSet<FaultIx>* set : {&state.hardFaults_, &state.softFaults_})
            faults.insert(faults.end(), set->members().begin(), set->members().end());
        std::ranges::sort(faults);
        return faults;
    };
    ORARIO_CHECK(sortedFaults(*this) == sortedFaults(recount));
}

} // namespace orario::engine
