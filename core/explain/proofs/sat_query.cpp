#include "core/explain/proofs/sat_query.h"

#include "core/explain/proofs/claim_encoder.h"
#include "core/model/lists.h"

namespace orario::explain {

SatQuery::SatQuery(const DemandModel& model, const DemandSet& fixed, const DemandSet& optional, GiveUp giveUp,
                   Clashes clashes)
    : model_(&model),
      domains_(model, fixed),
      circuit_(std::move(giveUp)),
      variables_(circuit_, domains_, switches_, clashes) {
    for (const DemandIx demand : optional)
        switches_[demand] = circuit_.fresh();
    try {
        build();
    } catch (const Abandoned&) {
        usable_ = false;
    }
}

Fact SatQuery::guardOf(DemandIx demand) const {
    return domains_.has(demand) ? trueFact : switches_.at(demand);
}

void SatQuery::build() {
    DemandSet demands = domains_.demands();
    for (const auto& [demand, on] : switches_)
        demands.push_back(demand);

    std::map<ResourceIx, EventGroup> loads;
    for (const DemandIx demand : demands) {
        if ((*model_)[demand].kind != Demand::Kind::Course)
            continue;
        for (const EventIx lesson : (*model_)[demand].events) {
            circuit_.requireAny({!guardOf(demand), variables_.of(lesson).placed});
            for (const ResourceIx resource : model_->problem().events[lesson].resources)
                loads[resource].push_back(lesson);
        }
    }
    stateClaims(demands, false);
    stateClaims(demands, true);
    for (const auto& [person, lessons] : loads)
        if ((model_->canClash(person) || !std::holds_alternative<std::monostate>(model_->who(person))) &&
            lessons.size() * 2 > model_->usersOf(person).size())
            stateLoad(person, lessons);
}

void SatQuery::stateLoad(ResourceIx person, const EventGroup& lessons) {
    Facts noneOverlaps;
    for (const EventIx lesson : lessons)
        noneOverlaps.push_back(variables_.keptApart(person, lesson));
    ClaimEncoder(circuit_, variables_, *model_, circuit_.all(noneOverlaps)).stateLoad(person, lessons);
}

void SatQuery::stateClaims(const DemandSet& demands, bool forbidding) {
    for (const DemandIx index : demands) {
        const Demand& demand = (*model_)[index];
        ClaimEncoder encoder(circuit_, variables_, *model_, guardOf(index));
        for (const Claim* claim : demand.claims)
            if (ClaimEncoder::onlyForbids(*claim) == forbidding)
                encoder.state(*claim);
        if (forbidding && demand.exclusiveTally.valid())
            encoder.keepExclusive(demand.exclusiveTally);
    }
}

Answer SatQuery::decide(const DemandSet& asked, int conflicts) {
    return solve(asked, [](const Attendance&) { return true; }, conflicts);
}

Answer SatQuery::decideWith(const AttendanceFilter& keptApart, int conflicts) {
    return solve({}, keptApart, conflicts);
}

Answer SatQuery::solve(const DemandSet& asked, const AttendanceFilter& keptApart, int conflicts) {
    // Listed afresh in each round, since ruling out a timetable can bring in more events.
    const auto assumptions = [&] {
        Facts facts;
        for (const DemandIx demand : asked)
            facts.push_back(guardOf(demand));
        for (const auto& [attendance, on] : variables_.clashSwitches())
            if (keptApart(attendance))
                facts.push_back(on);
        return facts;
    };
    DemandSet demands = domains_.demands();
    append(demands, asked);
    try {
        // Each timetable that is ruled out counts as some conflicts, so that a limit also ends this loop.
        constexpr int conflictsPerRound = 10;
        for (int spent = 0; usable_ && (conflicts < 0 || spent < conflicts);
             spent += conflicts < 0 ? 0 : conflictsPerRound) {
            circuit_.checkTime();
            const Answer answer = circuit_.solve(assumptions(), conflicts < 0 ? conflicts : conflicts - spent);
            if (answer != Answer::Possible || accept(demands))
                return answer;
        }
    } catch (const Abandoned&) {
        usable_ = false;
    }
    return Answer::Unknown;
}

DemandSet SatQuery::blamed(const DemandSet& asked) const {
    DemandSet used = asked;
    std::erase_if(used, [&](DemandIx demand) { return !circuit_.isBlamed(guardOf(demand)); });
    return used;
}

std::set<Attendance> SatQuery::blamedAttendances(const AttendanceFilter& keptApart) const {
    std::set<Attendance> used;
    for (const auto& [attendance, on] : variables_.clashSwitches())
        if (keptApart(attendance) && circuit_.isBlamed(on))
            used.insert(attendance);
    return used;
}

EventGroup SatQuery::eventsReadBy(engine::TermIx term, const Demand& demand) const {
    const engine::Problem& problem = model_->problem();
    EventGroup events = demand.events;
    std::erase_if(events, [&](EventIx index) {
        const engine::Event& event = problem.events[index];
        return !contains(event.timeWatchers, term) && !contains(event.roomWatchers, term) &&
               !contains(event.guards, term);
    });
    append(events, model_->usersOfRows(problem.terms[term]));
    return sortedSet(events);
}

bool SatQuery::accept(const DemandSet& demands) {
    const engine::Problem& problem = model_->problem();
    const engine::Solution solution = variables_.solution();
    const Board board(problem, solution);
    bool accepted = true;
    for (const DemandIx index : demands) {
        const Demand& demand = (*model_)[index];
        ClaimEncoder encoder(circuit_, variables_, *model_, guardOf(index));
        for (const engine::TermIx term : demand.terms) {
            if (problem.terms[term].measure->amount(board) > 0) {
                encoder.forbid(solution, eventsReadBy(term, demand));
                accepted = false;
            }
        }
        for (int day = 0; demand.exclusiveTally.valid() && day < problem.days; ++day) {
            if (board.crowded(problem.row(demand.exclusiveTally, day)) != 0) {
                encoder.keepExclusive(demand.exclusiveTally);
                accepted = false;
            }
        }
    }
    return accepted;
}

} // namespace orario::explain
