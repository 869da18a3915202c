#include "core/solvers/parts.h"

#include "core/engine/watched_events.h"

namespace orario::solvers {

using namespace engine;

namespace {

/// Disjoint sets of events.
class EventForest {
public:
    explicit EventForest(int events) : parents_(events) {}

    EventIx rootOf(EventIx event) {
        EventIx root = event;
        while (parents_[root].valid())
            root = parents_[root];
        while (event != root)
            event = std::exchange(parents_[event], root);
        return root;
    }

    /// Merges the event's set with that of `first`. If `first` is still invalid, it becomes the event.
    void join(EventIx& first, EventIx event) {
        if (!first.valid())
            first = event;
        else if (const EventIx root = rootOf(event); root != rootOf(first))
            parents_[root] = rootOf(first);
    }

private:
    Table<EventIx, EventIx> parents_;
};

} // namespace

Parts::Parts(const Problem& problem) : problem_(&problem), ofEvent_(problem.events.size()) {
    EventForest forest(problem.events.size());
    Table<ResourceIx, EventIx> firstUser(problem.resources.size());
    Table<TermIx, EventIx> firstWatched(problem.terms.size());
    for (const ResourceIx resource : problem.resources.indices())
        for (const EventIx user : problem.resources[resource].users)
            forest.join(firstUser[resource], user);
    for (const EventIx index : problem.events.indices()) {
        EventIx owner = problem.events[index].owner;
        forest.join(owner, index);
    }
    const Table<TermIx, std::vector<EventIx>> watched = watchedEvents(problem);
    for (const TermIx term : problem.terms.indices()) {
        for (const EventIx event : watched[term])
            forest.join(firstWatched[term], event);
        for (const RowIx row : problem.terms[term].watchedRows)
            if (const EventIx user = firstUser[problem.resourceOf(row)]; user.valid())
                forest.join(firstWatched[term], user);
    }

    for (const EventIx event : problem.events.indices()) {
        PartIx& part = ofEvent_[forest.rootOf(event)];
        if (!part.valid())
            part = members_.add({});
        ofEvent_[event] = part;
        members_[part].push_back(event);
    }
    for (const EventIx user : firstUser)
        ofResource_.add(user.valid() ? ofEvent_[user] : PartIx{});
    for (const EventIx event : firstWatched)
        ofTerm_.add(event.valid() ? ofEvent_[event] : PartIx{});
}

std::vector<PartIx> Parts::with(const std::vector<FaultIx>& faults) const {
    Table<PartIx, std::uint8_t> faulty(count());
    for (const FaultIx fault : faults)
        if (const PartIx part = of(fault); part.valid())
            faulty[part] = 1;
    std::vector<PartIx> found;
    for (const PartIx part : faulty.indices())
        if (faulty[part] != 0)
            found.push_back(part);
    return found;
}

} // namespace orario::solvers
