#include "core/engine/invariants.h"

#include "core/engine/board.h"

namespace orario::engine {
namespace {

template <class Ix, class T>
bool isIn(const Table<Ix, T>& table, Ix index) {
    return index.valid() && index.value < table.size();
}

template <class T>
bool lists(const std::vector<T>& list, T item) {
    return std::ranges::find(list, item) != list.end();
}

bool fitsTheWeek(const Problem& problem, const Event& event, Start start) {
    return start.day >= 0 && start.day < problem.days && start.period >= 0 &&
           start.period + event.length <= problem.periods;
}

void checkStarts(const Problem& problem, const Event& event) {
    ORARIO_CHECK(event.length >= 1);
    ORARIO_CHECK(std::ssize(event.startMask) == problem.days);
    for (const Start start : event.starts)
        ORARIO_CHECK(fitsTheWeek(problem, event, start) && event.allows(start));
    int allowed = 0;
    for (const PeriodMask day : event.startMask)
        allowed += periodCount(day);
    // A companion starts with its lesson, and so has no list of its own.
    ORARIO_CHECK(std::ssize(event.starts) == (event.owner.valid() ? 0 : allowed));
}

void checkResources(const Problem& problem, EventIx index, const std::vector<ResourceIx>& resources) {
    for (const ResourceIx resource : resources) {
        ORARIO_CHECK(isIn(problem.resources, resource));
        ORARIO_CHECK(lists(problem.resources[resource].users, index));
        // Occupying a resource twice would make the event clash with itself.
        ORARIO_CHECK(std::ranges::count(resources, resource) == 1);
    }
}

void checkEvent(const Problem& problem, EventIx index) {
    const Event& event = problem.events[index];
    checkStarts(problem, event);
    checkResources(problem, index, event.resources);
    for (const std::vector<ResourceIx>& option : event.teacherOptions)
        checkResources(problem, index, option);
    ORARIO_CHECK(event.teacherOptions.empty() || lists(event.sameTeacher, index));
    ORARIO_CHECK(event.owner.valid() ? lists(problem.events[event.owner].companions, index) : !event.rooms.empty());
    for (const Link& link : event.links)
        ORARIO_CHECK(isIn(problem.events, link.partner));
    for (const Rival& rival : event.rivals)
        ORARIO_CHECK(isIn(problem.events, rival.event) && isIn(problem.terms, rival.term));
    for (const std::vector<TermIx>* terms : {&event.timeWatchers, &event.roomWatchers, &event.guards})
        for (const TermIx term : *terms)
            ORARIO_CHECK(isIn(problem.terms, term));
}

void checkRow(const Problem& problem, RowIx index) {
    const Row& row = problem.rows[index];
    ORARIO_CHECK(row.exclusive == problem.resources[problem.resourceOf(index)].exclusive);
    for (const std::vector<TermIx>* terms : {&row.maskWatchers, &row.occupantWatchers})
        for (const TermIx term : *terms)
            ORARIO_CHECK(isIn(problem.terms, term) && lists(problem.terms[term].watchedRows, index));
}

} // namespace

void checkProblem(const Problem& problem) {
    if constexpr (checking) {
        ORARIO_CHECK(std::ssize(problem.breaks) == problem.days);
        ORARIO_CHECK(problem.rows.size() == problem.resources.size() * problem.days);
        ORARIO_CHECK(problem.events.size() <= Board::maxEvents);
        for (const EventIx event : problem.events.indices())
            checkEvent(problem, event);
        for (const RowIx row : problem.rows.indices())
            checkRow(problem, row);
        for (const Term& term : problem.terms) {
            ORARIO_CHECK(term.measure != nullptr);
            ORARIO_CHECK(term.unit.hard >= 0 && term.unit.soft >= 0);
        }
    }
}

void checkSpot(const Problem& problem, EventIx index, const Spot& spot) {
    ORARIO_CHECK(isIn(problem.events, index));
    const Event& event = problem.events[index];
    ORARIO_CHECK(!spot.start.placed() || fitsTheWeek(problem, event, spot.start));
    ORARIO_CHECK(!spot.room.valid() || isIn(problem.resources, spot.room));
    ORARIO_CHECK(event.teacherOptions.empty() ||
                 (spot.teacher >= 0 && spot.teacher < std::ssize(event.teacherOptions)));
}

void checkMove(const Problem& problem, std::span<const Change> move) {
    if constexpr (checking) {
        std::vector<EventIx> moved;
        moved.reserve(move.size());
        for (const auto& [event, to] : move) {
            checkSpot(problem, event, to);
            moved.push_back(event);
        }
        std::ranges::sort(moved);
        ORARIO_CHECK(std::ranges::adjacent_find(moved) == moved.end());
    }
}

} // namespace orario::engine
