#pragma once

#include "core/engine/cost.h"
#include "core/engine/measure.h"
#include "core/engine/period_mask.h"
#include "core/engine/spot.h"

#include <algorithm>
#include <memory>

namespace orario::engine {

/// A teacher, a cohort (students who share all their lessons) or a room. Or a tally: a made-up resource that a rule
/// gives to some events, in order to count their periods or keep them apart.
struct Resource {
    /// Two events in the same period of an exclusive resource clash.
    bool exclusive = false;

    /// The events that occupy it, or may.
    std::vector<EventIx> users;
    /// For a suite (a room made of other rooms): a set of rooms for each part. A lesson in it takes one of each set.
    std::vector<std::vector<ResourceIx>> suite;
};

/// One resource on one day.
struct Row {
    /// Breaks, and periods in which the resource must be free.
    PeriodMask closed = 0;
    /// A copy of Resource::exclusive, which saves a look-up in the search.
    bool exclusive = false;
    /// Terms to measure again when the busy periods change.
    std::vector<TermIx> maskWatchers;
    /// Terms to measure again when any event enters, leaves or changes.
    std::vector<TermIx> occupantWatchers;
};

/// Where a linked partner belongs, seen from the event that has the link.
enum class Tie : std::uint8_t { SameStart, SameDay, SamePeriod, DirectlyAfter, DirectlyBefore, Beside, SameRoom };

/// Tells moves to bring a partner along. It costs nothing: the rule has its own term.
struct Link {
    EventIx partner;
    Tie tie = Tie::SameStart;
    /// True for a must, whose link moves always follow. They follow that of a wish only most of the time.
    bool firm = true;
};

/// An event that a rule wants on another day. MoveBuilder uses it to give up early on a move that would break `term`.
struct Rival {
    EventIx event;
    TermIx term;
};

struct RoomOption {
    ResourceIx room;
    Cost cost;
    /// How many of the room's seats and features the event does not need. It guides some solvers, and is no cost.
    int waste = 0;
};

/// A lesson. Or a companion: since an event has only one room, a lesson in a suite has an extra event for each part,
/// which starts with it and occupies that part's room.
struct Event {
    int length = 1;
    /// Occupied wherever the event goes.
    std::vector<ResourceIx> resources;

    /// Where a solver may put it, as masks and as a list. Empty if it fits nowhere.
    WeekMask startMask;
    std::vector<Start> starts;
    /// Cheapest first, never empty for a lesson. A companion has one only if its room is locked.
    std::vector<RoomOption> rooms;
    /// What each candidate teacher would occupy: the teacher first, then tallies.
    std::vector<std::vector<ResourceIx>> teacherOptions;
    /// The events, this one included, that must get the same candidate.
    std::vector<EventIx> sameTeacher;

    std::vector<Link> links;
    std::vector<Rival> rivals;
    std::vector<EventIx> companions;
    /// For a companion, its lesson.
    EventIx owner;
    /// The first named teacher, or else a cohort: its line in a teacher × hour matrix. May be invalid.
    ResourceIx line;
    /// Shared by the lessons of one course. Invalid for a companion.
    CourseIx course;
    int students = 0;

    /// Terms to measure again when the start or the teacher changes.
    std::vector<TermIx> timeWatchers;
    std::vector<TermIx> roomWatchers;
    /// Terms that are 0 at every allowed start. They are measured again only for a move from or to any other start.
    std::vector<TermIx> guards;

    [[nodiscard]] bool allows(Start start) const {
        return start.placed() && start.period >= 0 && hasPeriod(onDay(startMask, start.day), start.period);
    }
};

/// One instance of a rule, such as one teacher's gaps on one day. It costs its measure's amount times `unit`.
struct Term {
    std::unique_ptr<const Measure> measure;
    Cost unit;
    /// Costs one unit however large the amount is.
    bool flat = false;
    /// The rows that list it as a watcher.
    std::vector<RowIx> watchedRows;

    [[nodiscard]] Cost costOf(int amount) const { return unit * (flat ? std::min(amount, 1) : amount); }
};

/// A school reduced to what a search needs. Solvers share one and never change it.
struct Problem {
    int days = 0;
    int periods = 0;
    WeekMask breaks;
    Table<EventIx, Event> events;
    Table<ResourceIx, Resource> resources;
    Table<RowIx, Row> rows;
    Table<TermIx, Term> terms;

    [[nodiscard]] RowIx row(ResourceIx resource, int day) const { return {(resource.value * days) + day}; }
    [[nodiscard]] CellIx cell(RowIx inRow, int period) const { return {(inRow.value * periods) + period}; }
    [[nodiscard]] int cellCount() const { return rows.size() * periods; }
    [[nodiscard]] ResourceIx resourceOf(CellIx at) const { return {at.value / (periods * days)}; }
    [[nodiscard]] ResourceIx resourceOf(RowIx of) const { return {of.value / days}; }
    [[nodiscard]] Start timeOf(CellIx at) const { return Start::at(at.value / periods % days, at.value % periods); }

    /// The start that directly follows `length` periods from `start`, past any breaks.
    [[nodiscard]] Start startAfter(Start start, int length) const {
        const int end = start.period + length;
        return Start::at(start.day, end + std::countr_one(onDay(breaks, start.day) >> end));
    }
    /// The start of `length` periods that `start` directly follows, past any breaks.
    [[nodiscard]] Start startBefore(Start start, int length) const {
        return Start::at(start.day, endPeriod(~onDay(breaks, start.day) & periodRun(0, start.period)) - length);
    }

    [[nodiscard]] int faultCount() const { return terms.size() + cellCount(); }
    [[nodiscard]] static FaultIx fault(TermIx term) { return {term.value}; }
    [[nodiscard]] FaultIx fault(CellIx at) const { return {terms.size() + at.value}; }
    [[nodiscard]] bool isClash(FaultIx of) const { return of.value >= terms.size(); }
    [[nodiscard]] bool isHard(FaultIx of) const { return isClash(of) || !terms[termOf(of)].unit.feasible(); }
    [[nodiscard]] static TermIx termOf(FaultIx of) { return {of.value}; }
    [[nodiscard]] CellIx cellOf(FaultIx of) const { return {of.value - terms.size()}; }
};

/// Visits the people and tallies that an event occupies with the given candidate teacher.
template <class Visit>
void forEachAttendee(const Event& event, int teacher, Visit&& visit) {
    for (const ResourceIx resource : event.resources)
        visit(resource);
    if (!event.teacherOptions.empty())
        for (const ResourceIx resource : event.teacherOptions[static_cast<std::size_t>(teacher)])
            visit(resource);
}

template <class Visit>
void forEachResource(const Event& event, const Spot& spot, Visit&& visit) {
    forEachAttendee(event, spot.teacher, visit);
    if (spot.room.valid())
        visit(spot.room);
}

/// Visits each row that the event occupies at this spot, with the periods that it takes there.
template <class Visit>
void forEachRow(const Problem& problem, EventIx index, const Spot& spot, Visit&& visit) {
    if (!spot.start.placed())
        return;
    const Event& event = problem.events[index];
    const PeriodMask periods = periodRun(spot.start.period, event.length);
    forEachResource(event, spot, [&, days = problem.days, day = spot.start.day](ResourceIx resource) {
        visit(RowIx{(resource.value * days) + day}, periods);
    });
}

} // namespace orario::engine
