#pragma once

#include "core/engine/board.h"
#include "core/engine/index_set.h"
#include "core/engine/penalties.h"

#include <functional>
#include <optional>
#include <span>

namespace orario::engine {

/// Changes to several events at once. No event appears twice.
using Move = std::span<const Change>;

/// A timetable with its cost. A move measures again only the terms that watch what it changed.
class State {
public:
    State(const Problem& problem, const Solution& solution);

    [[nodiscard]] const Problem& problem() const { return board_.problem(); }
    [[nodiscard]] const Board& board() const { return board_; }
    [[nodiscard]] const Solution& solution() const { return board_.solution(); }
    [[nodiscard]] Cost cost() const { return cost_; }

    [[nodiscard]] const std::vector<FaultIx>& hardFaults() const { return hardFaults_.members(); }
    [[nodiscard]] const std::vector<FaultIx>& softFaults() const { return softFaults_.members(); }
    /// Hides faults from those two lists, so that a search ignores them; they still count in the cost. Until
    /// recallFaults(), no move may change a hidden fault.
    void setAside(const std::function<bool(FaultIx)>& isAside);
    void recallFaults();
    [[nodiscard]] int amountOf(FaultIx fault) const;
    [[nodiscard]] Cost costOf(FaultIx fault) const;
    /// Replaces `culprits` with the events that take part in the fault.
    void blame(FaultIx fault, std::vector<EventIx>& culprits) const;

    /// The penalty of the faults that involve the event, or the day of one of its people or rooms: about the most that
    /// moving it can gain.
    [[nodiscard]] double burden(EventIx event, const Penalties& penalties) const;

    void apply(Move move);
    /// Moves only the events that differ.
    void assign(const Solution& solution);
    /// The change in cost that the move would bring. The timetable stays as it is.
    Cost evaluate(Move move);
    /// The faults that the move would cause or make worse, clashes first.
    std::vector<FaultIx> worsenedBy(Move move);
    /// The change in penalty that the move would bring, or nothing as soon as it is sure to exceed `limit`.
    std::optional<double> weigh(Move move, const Penalties& penalties, double limit);
    /// Applies the move if its change in penalty is at most `limit`.
    bool tryApply(Move move, const Penalties& penalties, double limit);

private:
    struct Remeasured {
        TermIx term;
        int amount = 0;
    };
    struct TouchedRow {
        RowIx row;
        PeriodMask before = 0;
    };
    /// A change in the number of a cell's extra occupants: one more (1) or one fewer (-1).
    struct Crowding {
        CellIx cell;
        int step = 0;
        bool clashes = false;
    };

    void stage(Move move);
    void vacate(RowIx row, PeriodMask periods);
    void occupy(RowIx row, PeriodMask periods);
    void crowd(RowIx row, int period, int step);
    void countCells(int step);
    /// A swap leaves most rows as busy as they were, and their terms need no second look.
    [[nodiscard]] bool hasChanged(const TouchedRow& touched) const {
        return board_.busy(touched.row) != touched.before;
    }
    template <class Visit>
    bool forEventWatchers(Visit visit) const;
    template <class Price>
    double mostThatCanBeGained(Price price);
    template <class Price>
    std::optional<double> measureStaged(Price price, double change, double limit);
    std::optional<double> weighStaged(const Penalties& penalties, double limit);
    void measureAllStaged();
    void commit();
    void rollBack();
    void record(TermIx index, int amount);
    void recountNowAndThen();
    void checkAgainstRecount() const;

    Board board_;
    Cost cost_;
    Table<TermIx, int> amounts_;
    IndexSet<FaultIx> hardFaults_;
    IndexSet<FaultIx> softFaults_;
    std::vector<FaultIx> aside_;
    /// How many violated terms watch each row. A move can gain nothing in a row that has none.
    Table<RowIx, int> trouble_;

    // The staged move: made on the board, but not yet committed or rolled back. These lists keep their capacity, so a
    // running search does not allocate.
    std::vector<Change> undo_;
    std::vector<TouchedRow> touched_;
    std::vector<Crowding> crowding_;
    std::vector<Remeasured> measured_;
    Marks<RowIx> touchedMarks_;
    Marks<TermIx> creditedMarks_;
    Marks<TermIx> measuredMarks_;
    bool cellsCounted_ = false;

    // Only for checking builds.
    std::int64_t movesSeen_ = 0;
    std::int64_t nextRecount_ = 1;
};

} // namespace orario::engine
