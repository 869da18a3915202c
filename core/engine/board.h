#pragma once

#include "core/engine/problem.h"

namespace orario::engine {

struct Cell {
    std::uint16_t count = 0;
    /// The occupants' indices combined by exclusive or: the occupant itself while there is only one.
    std::uint16_t occupants = 0;

    [[nodiscard]] EventIx soleOccupant() const { return {occupants}; }
};

/// Where every event is, and which periods each resource is busy in. It knows no costs.
class Board {
public:
    static constexpr int maxEvents = 65'535;

    Board(const Problem& problem, const Solution& solution);

    [[nodiscard]] const Problem& problem() const { return *problem_; }
    [[nodiscard]] const Solution& solution() const { return spots_; }
    [[nodiscard]] const Spot& spot(EventIx event) const { return spots_[event]; }
    [[nodiscard]] PeriodMask busy(RowIx row) const { return busy_[row]; }
    [[nodiscard]] PeriodMask busy(ResourceIx resource, int day) const { return busy_[problem_->row(resource, day)]; }
    [[nodiscard]] Cell cell(CellIx at) const { return cells_[at]; }

    [[nodiscard]] bool occupies(EventIx event, ResourceIx resource) const;
    /// The periods of the day in which one of the event's people is busy, with the event itself or with another.
    [[nodiscard]] PeriodMask blockedPeriods(EventIx event, int day) const;
    /// Appends the events that occupy the resource in any of these periods of the day.
    void appendOccupants(ResourceIx resource, int day, PeriodMask periods, std::vector<EventIx>& out) const;
    /// The occupant of a busy cell; in a clash, the one with the lowest index.
    [[nodiscard]] EventIx firstOccupant(CellIx at) const;

    /// Changes the spot alone. Take the event off before, and put it on after.
    void setSpot(EventIx event, const Spot& spot) { spots_[event] = spot; }

    /// Puts the event on the board at `spot` (Step 1) or takes it off (Step -1). The observer hears of each row
    /// before it changes, and of each clash that begins or ends.
    template <int Step, class Observer>
    void occupy(EventIx event, const Spot& spot, Observer& observer) {
        if (!spot.start.placed())
            return;
        const Event& data = problem_->events[event];
        const int end = spot.start.period + data.length;
        forEachResource(data, spot, [&](ResourceIx resource) {
            const RowIx row = problem_->row(resource, spot.start.day);
            observer.touch(row);
            for (int period = spot.start.period; period < end; ++period) {
                const CellIx at = problem_->cell(row, period);
                Cell& target = cells_[at];
                target.count = static_cast<std::uint16_t>(target.count + Step);
                target.occupants ^= static_cast<std::uint16_t>(event.value);
                if (target.count == (Step > 0 ? 1 : 0))
                    busy_[row] ^= periodRun(period, 1);
                else if (problem_->resources[resource].exclusive)
                    observer.clash(at, Step);
            }
        });
    }

    struct NoObserver {
        static void touch(RowIx /*row*/) {}
        static void clash(CellIx /*cell*/, int /*step*/) {}
    };

private:
    [[nodiscard]] bool isIn(EventIx event, ResourceIx resource, int day, PeriodMask periods) const;

    const Problem* problem_;
    Solution spots_;
    Table<RowIx, PeriodMask> busy_;
    Table<CellIx, Cell> cells_;
};

} // namespace orario::engine
