#pragma once

#include "core/engine/problem.h"

namespace orario::engine {

/// For each term, the events whose time or room it reads directly, rather than through a row. An event is listed twice
/// if the term reads both.
inline Table<TermIx, std::vector<EventIx>> watchedEvents(const Problem& problem) {
    Table<TermIx, std::vector<EventIx>> watched(problem.terms.size());
    for (const EventIx index : problem.events.indices()) {
        const Event& event = problem.events[index];
        for (const std::vector<TermIx>* terms : {&event.timeWatchers, &event.roomWatchers, &event.guards})
            for (const TermIx term : *terms)
                watched[term].push_back(index);
    }
    return watched;
}

} // namespace orario::engine
