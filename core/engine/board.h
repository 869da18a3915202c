#pragma once

#include "core/engine/problem.h"

namespace orario::engine {

struct Cell {
    std::uint16_t count = 0;
    /// The XOR of the occupants' indices. While there is only one occupant, that is its index.
    std::uint16_t occupants = 0;
    bool operator==(const Cell&) const = default;

    [[nodiscard]] EventIx soleOccupant() const { return {occupants}; }
};

/// Where every event is, and which periods each resource is busy in. It knows no costs.
class Board {
public:
    static constexpr int maxEvents = 65'535;

    Board(const Problem& problem, const Solution& solution);
    bool operator==(const Board&) const = default;

    [[nodiscard]] const Problem& problem() const { return *problem_; }
    [[nodiscard]] const Solution& solution() const { return spots_; }
    [[nodiscard]] const Spot& spot(EventIx event) const { return spots_[event]; }
    [[nodiscard]] PeriodMask busy(RowIx row) const { return rows_[row].busy; }
    [[nodiscard]] PeriodMask busy(ResourceIx resource, int day) const { return busy(problem_->row(resource, day)); }
    /// The periods that have more than one occupant.
    [[nodiscard]] PeriodMask crowded(RowIx row) const { return rows_[row].crowded; }
    [[nodiscard]] Cell cell(CellIx at) const { return cells_[at]; }

    [[nodiscard]] bool occupies(EventIx event, ResourceIx resource) const;
    /// The periods of the day in which one of the event's people is busy, with the event itself or with another.
    [[nodiscard]] PeriodMask blockedPeriods(EventIx event, int day) const;
    /// Appends the events that occupy the resource in any of these periods of the day.
    void appendOccupants(ResourceIx resource, int day, PeriodMask periods, std::vector<EventIx>& out) const;
    /// The occupant of a busy cell; in a clash, the one with the lowest index.
    [[nodiscard]] EventIx firstOccupant(CellIx at) const;

    // State makes a move through these three, and updates the cells last: most moves are rejected before that.
    void setSpot(EventIx event, const Spot& spot) { spots_[event] = spot; }
    void setBusy(RowIx row, PeriodMask periods) { rows_[row].busy = periods; }
    /// Counts the event into the cells at `spot` (step 1) or out of them (step -1).
    void count(EventIx event, const Spot& spot, int step);

private:
    struct Load {
        PeriodMask busy = 0;
        PeriodMask crowded = 0;
        bool operator==(const Load&) const = default;
    };

    [[nodiscard]] bool isIn(EventIx event, ResourceIx resource, int day, PeriodMask periods) const;

    const Problem* problem_;
    Solution spots_;
    Table<RowIx, Load> rows_;
    Table<CellIx, Cell> cells_;
};

} // namespace orario::engine
