#include "core/engine/board.h"

#include "core/engine/invariants.h"

namespace orario::engine {

Board::Board(const Problem& problem, const Solution& solution)
    : problem_(&problem), spots_(solution), rows_(problem.rows.size()), cells_(problem.cellCount()) {
    ORARIO_CHECK(solution.size() == problem.events.size());
    for (const EventIx event : solution.indices()) {
        if constexpr (checking)
            checkSpot(problem, event, solution[event]);
        forEachRow(problem, event, solution[event], [&](RowIx row, PeriodMask periods) { rows_[row].busy |= periods; });
        count(event, solution[event], 1);
    }
}

void Board::count(EventIx event, const Spot& spot, int step) {
    forEachRow(*problem_, event, spot, [&](RowIx row, PeriodMask periods) {
        for (; periods != 0; periods &= periods - 1) {
            const int period = firstPeriod(periods);
            Cell& target = cells_[problem_->cell(row, period)];
            ORARIO_CHECK(target.count + step >= 0);
            target.count = static_cast<std::uint16_t>(target.count + step);
            target.occupants ^= static_cast<std::uint16_t>(event.value);
            if (target.count == (step > 0 ? 2 : 1))
                rows_[row].crowded ^= periodRun(period, 1);
        }
    });
}

bool Board::occupies(EventIx event, ResourceIx resource) const {
    bool found = false;
    forEachResource(problem_->events[event], spots_[event], [&](ResourceIx held) { found |= held == resource; });
    return found;
}

PeriodMask Board::blockedPeriods(EventIx event, int day) const {
    PeriodMask blocked = 0;
    forEachAttendee(problem_->events[event], spots_[event].teacher, [&](ResourceIx resource) {
        blocked |= problem_->resources[resource].exclusive ? busy(resource, day) : 0;
    });
    return blocked;
}

bool Board::isIn(EventIx event, ResourceIx resource, int day, PeriodMask periods) const {
    const Start start = spots_[event].start;
    return start.day == day && (periodRun(start.period, problem_->events[event].length) & periods) != 0 &&
           occupies(event, resource);
}

void Board::appendOccupants(ResourceIx resource, int day, PeriodMask periods, std::vector<EventIx>& out) const {
    const RowIx row = problem_->row(resource, day);
    const auto before = static_cast<std::ptrdiff_t>(out.size());
    const auto addOnce = [&](EventIx event) {
        if (std::find(out.begin() + before, out.end(), event) == out.end())
            out.push_back(event);
    };
    for (PeriodMask left = periods & busy(row); left != 0; left &= left - 1) {
        const int period = firstPeriod(left);
        Cell unseen = cells_[problem_->cell(row, period)];
        for (const EventIx user : problem_->resources[resource].users) {
            if (unseen.count == 1)
                break;
            if (isIn(user, resource, day, periodRun(period, 1))) {
                addOnce(user);
                --unseen.count;
                unseen.occupants ^= static_cast<std::uint16_t>(user.value);
            }
        }
        if (unseen.count == 1) {
            addOnce(unseen.soleOccupant());
            continue;
        }
        // The user may have put lessons into a room that does not list them as users, so all events are searched.
        for (const EventIx event : spots_.indices())
            if (isIn(event, resource, day, periodRun(period, 1)))
                addOnce(event);
    }
}

EventIx Board::firstOccupant(CellIx at) const {
    if (cells_[at].count == 1)
        return cells_[at].soleOccupant();
    const ResourceIx resource = problem_->resourceOf(at);
    const Start time = problem_->timeOf(at);
    for (const EventIx user : problem_->resources[resource].users)
        if (isIn(user, resource, time.day, periodRun(time.period, 1)))
            return user;
    return {};
}

} // namespace orario::engine
