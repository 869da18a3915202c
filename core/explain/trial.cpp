#include "core/explain/trial.h"

#include "core/explain/statement.h"
#include "core/model/lists.h"

namespace orario::explain {

Trial::Trial(const Premises& premises, const DemandSet& fixed, const DemandSet& optional, GiveUp giveUp)
    : premises_(&premises), choices_(premises, fixed), circuit_(std::move(giveUp)) {
    for (const DemandIx demand : optional)
        switches_[demand] = circuit_.fresh();
    try {
        build();
    } catch (const Abandoned&) {
        usable_ = false;
    }
}

Fact Trial::guardOf(DemandIx demand) const {
    return choices_.has(demand) ? trueFact : switches_.at(demand);
}

void Trial::build() {
    DemandSet demands = choices_.demands();
    for (const auto& [demand, on] : switches_)
        demands.push_back(demand);

    std::map<ResourceIx, EventGroup> loads;
    for (const DemandIx demand : demands) {
        if ((*premises_)[demand].kind != Demand::Kind::Course)
            continue;
        for (const EventIx lesson : (*premises_)[demand].events) {
            circuit_.requireAny({!guardOf(demand), unknowns_.of(lesson).placed});
            for (const ResourceIx resource : premises_->problem().events[lesson].resources)
                loads[resource].push_back(lesson);
        }
    }
    stateClaims(demands, false);
    stateClaims(demands, true);
    for (const auto& [person, lessons] : loads)
        if ((premises_->canClash(person) || !std::holds_alternative<std::monostate>(premises_->who(person))) &&
            lessons.size() * 2 > premises_->usersOf(person).size())
            Statement(circuit_, unknowns_, *premises_, trueFact).stateLoad(person, lessons);
}

void Trial::stateClaims(const DemandSet& demands, bool forbidding) {
    for (const DemandIx index : demands) {
        const Demand& demand = (*premises_)[index];
        Statement statement(circuit_, unknowns_, *premises_, guardOf(index));
        for (const Claim* claim : demand.claims)
            if (Statement::onlyForbids(*claim) == forbidding)
                statement.state(*claim);
        if (forbidding && demand.exclusiveTally.valid())
            statement.keepExclusive(demand.exclusiveTally);
    }
}

Answer Trial::decide(const DemandSet& asked, int conflicts) {
    Facts assumptions;
    for (const DemandIx demand : asked)
        assumptions.push_back(guardOf(demand));
    DemandSet demands = choices_.demands();
    append(demands, asked);
    try {
        // Each timetable that is ruled out counts as some conflicts, so that a limit also ends this loop.
        constexpr int conflictsPerRound = 10;
        for (int spent = 0; usable_ && (conflicts < 0 || spent < conflicts);
             spent += conflicts < 0 ? 0 : conflictsPerRound) {
            circuit_.checkTime();
            const Answer answer = circuit_.solve(assumptions, conflicts < 0 ? conflicts : conflicts - spent);
            if (answer != Answer::Possible || accept(demands))
                return answer;
        }
    } catch (const Abandoned&) {
        usable_ = false;
    }
    return Answer::Unknown;
}

DemandSet Trial::blamed(const DemandSet& asked) const {
    DemandSet used = asked;
    std::erase_if(used, [&](DemandIx demand) { return !circuit_.isBlamed(guardOf(demand)); });
    return used;
}

EventGroup Trial::eventsReadBy(engine::TermIx term, const Demand& demand) const {
    const engine::Problem& problem = premises_->problem();
    EventGroup events = demand.events;
    std::erase_if(events, [&](EventIx index) {
        const engine::Event& event = problem.events[index];
        return !contains(event.timeWatchers, term) && !contains(event.roomWatchers, term) &&
               !contains(event.guards, term);
    });
    append(events, premises_->usersOfRows(problem.terms[term]));
    return sortedSet(events);
}

bool Trial::accept(const DemandSet& demands) {
    const engine::Problem& problem = premises_->problem();
    const engine::Solution solution = unknowns_.solution();
    const Board board(problem, solution);
    bool accepted = true;
    for (const DemandIx index : demands) {
        const Demand& demand = (*premises_)[index];
        Statement statement(circuit_, unknowns_, *premises_, guardOf(index));
        for (const engine::TermIx term : demand.terms) {
            if (problem.terms[term].measure->amount(board) > 0) {
                statement.forbid(solution, eventsReadBy(term, demand));
                accepted = false;
            }
        }
        for (int day = 0; demand.exclusiveTally.valid() && day < problem.days; ++day) {
            if (board.crowded(problem.row(demand.exclusiveTally, day)) != 0) {
                statement.keepExclusive(demand.exclusiveTally);
                accepted = false;
            }
        }
    }
    return accepted;
}

} // namespace orario::explain
