#pragma once

#include "core/engine/problem.h"

namespace orario::engine {

/// Calls `visit(term, event)` for each term that reads an event's time or room directly, rather than through a row:
/// twice if the term reads both.
template <class Visit>
void forEachWatch(const Problem& problem, const Visit& visit) {
    for (const EventIx index : problem.events.indices()) {
        const Event& event = problem.events[index];
        for (const std::vector<TermIx>* terms : {&event.timeWatchers, &event.roomWatchers, &event.guards})
            for (const TermIx term : *terms)
                visit(term, index);
    }
}

/// For each term, the events of forEachWatch().
inline Table<TermIx, std::vector<EventIx>> watchedEvents(const Problem& problem) {
    Table<TermIx, std::vector<EventIx>> watched(problem.terms.size());
    forEachWatch(problem, [&](TermIx term, EventIx event) { watched[term].push_back(event); });
    return watched;
}

} // namespace orario::engine
