#include "core/explain/proofs/timetable_variables.h"

#include "core/model/lists.h"

namespace orario::explain {

using engine::onDay;

TimetableVariables::TimetableVariables(Circuit& circuit, const Domains& domains,
                                       const std::map<DemandIx, Fact>& switches, Clashes clashes)
    : circuit_(&circuit),
      domains_(&domains),
      model_(&domains.model()),
      problem_(&model_->problem()),
      switches_(&switches),
      busy_(problem_->cellCount()),
      clashes_(clashes) {}

const TimetableVariables::OfEvent& TimetableVariables::of(EventIx event) {
    const engine::Event& data = problem_->events[event];
    // A lesson enters its companions itself.
    if (data.owner.valid() && !has(data.owner))
        of(data.owner);
    const auto [entry, isNew] = events_.try_emplace(event);
    OfEvent& facts = entry->second;
    if (!isNew)
        return facts;
    if (data.owner.valid())
        facts = {.starts = of(data.owner).starts, .placed = of(data.owner).placed};
    else
        enterLesson(event, facts);
    enterRooms(event, facts);
    if (data.owner.valid())
        tieToSuite(event, facts);
    applySwitchedClaims(event, facts);

    std::vector<ResourceIx> resources = data.resources;
    append(resources, candidatesOf(data));
    for (const auto& [room, chosen] : facts.rooms)
        resources.push_back(room);
    for (const ResourceIx resource : resources)
        if (resource.valid() && model_->canClash(resource))
            takeCells(event, resource);
    for (const EventIx companion : data.companions)
        of(companion);
    return facts;
}

Facts TimetableVariables::oneOf(std::size_t count, Fact ifTrue) {
    if (count == 1)
        return {ifTrue};
    Facts facts(count);
    for (Fact& fact : facts) {
        fact = circuit_->fresh();
        circuit_->requireAny({!fact, ifTrue});
    }
    circuit_->requireAtMostOne(facts);
    circuit_->requireAny({!ifTrue, circuit_->any(facts)});
    return facts;
}

void TimetableVariables::enterLesson(EventIx index, OfEvent& facts) {
    const WeekMask& starts = domains_->of(index).starts;
    facts.starts.resize(starts.size() * static_cast<std::size_t>(problem_->periods));
    Facts days;
    for (int day = 0; day < problem_->days; ++day) {
        Facts thatDay;
        forEachPeriod(onDay(starts, day), [&](int period) {
            thatDay.push_back(facts.starts[(day * problem_->periods) + period] = circuit_->fresh());
        });
        circuit_->requireAtMostOne(thatDay);
        days.push_back(circuit_->any(thatDay));
    }
    circuit_->requireAtMostOne(days);
    facts.placed = domains_->mustPlace(index) ? trueFact : circuit_->any(days);
    if (facts.placed == trueFact)
        circuit_->requireAny(days);

    if (const engine::Event& event = problem_->events[index]; !event.teacherOptions.empty()) {
        Facts& teachers = teachers_[event.sameTeacher.front()];
        if (teachers.empty())
            teachers = oneOf(event.teacherOptions.size(), trueFact);
        facts.teachers = teachers;
    }
}

std::vector<ResourceIx> TimetableVariables::roomsWorthTrying(EventIx event) const {
    const std::vector<ResourceIx>& rooms = domains_->of(event).rooms;
    const auto mayAskForRoom = [&](EventIx holder) {
        return std::ranges::any_of(model_->claimsOn(holder), [&](const DemandModel::EventClaim& about) {
            const auto* claim = std::get_if<claim::Rooms>(about.claim);
            return claim != nullptr && switches_->contains(about.demand) && claim->unwanted({});
        });
    };
    // If no demand needs the lesson to have a room, giving it one could only cause clashes.
    const engine::Event& data = problem_->events[event];
    const bool canDoWithout = !data.owner.valid() && data.companions.empty() && contains(rooms, ResourceIx{}) &&
                              !model_->roomsWantLessons() && !mayAskForRoom(event);
    return canDoWithout ? std::vector<ResourceIx>(1) : rooms;
}

void TimetableVariables::enterRooms(EventIx index, OfEvent& facts) {
    const std::vector<ResourceIx> rooms = roomsWorthTrying(index);
    for (std::size_t position = 0; const Fact chosen : oneOf(rooms.size(), facts.placed))
        facts.rooms[rooms[position++]] = chosen;
}

void TimetableVariables::tieToSuite(EventIx companion, const OfEvent& facts) {
    for (const auto& [room, chosen] : of(problem_->events[companion].owner).rooms) {
        Facts alternatives{!chosen};
        for (const ResourceIx part : model_->suiteRooms(companion, room))
            if (facts.rooms.contains(part))
                alternatives.push_back(facts.rooms.at(part));
        circuit_->requireAny(alternatives);
    }
}

void TimetableVariables::applySwitchedClaims(EventIx index, const OfEvent& facts) {
    for (const auto& [demand, claim] : model_->claimsOn(index)) {
        const auto on = switches_->find(demand);
        if (on == switches_->end())
            continue;
        if (const auto* times = std::get_if<claim::Times>(claim)) {
            for (int day = 0; day < problem_->days; ++day)
                circuit_->requireAny(
                    {!on->second, !startsIn(index, day, startsReaching(onDay(*times->unwanted, day), times->length))});
            continue;
        }
        for (const auto& [room, chosen] : facts.rooms)
            if (std::get<claim::Rooms>(*claim).unwanted(room))
                circuit_->requireAny({!on->second, !chosen});
    }
}

void TimetableVariables::takeCells(EventIx event, ResourceIx resource) {
    const Fact attends = occupies(event, resource);
    const bool whenever = attends == of(event).placed;
    const auto takeAlone = [this](Fact& taken, Fact takes) {
        circuit_->requireAny({!taken, !takes});
        taken = circuit_->either(taken, takes);
    };
    for (int day = 0; day < problem_->days; ++day) {
        forEachPeriod(onDay(domains_->of(event).periods, day), [&](int period) {
            const Fact here = circuit_->all({held(event, day, onePeriod(period)), whenever ? trueFact : attends});
            const engine::CellIx cell = problem_->cell(problem_->row(resource, day), period);
            if (clashes_ == Clashes::Forbidden) {
                takeAlone(busy_[cell], here);
                return;
            }
            takeAlone(reserved_[cell], circuit_->all({here, keptApart(resource, event)}));
            busy_[cell] = circuit_->either(busy_[cell], here);
        });
    }
}

Fact TimetableVariables::keptApart(ResourceIx resource, EventIx event) {
    if (clashes_ == Clashes::Forbidden)
        return trueFact;
    const auto [entry, isNew] = clashSwitches_.try_emplace({model_->who(resource), event});
    if (isNew)
        entry->second = circuit_->fresh();
    return entry->second;
}

Fact TimetableVariables::startsIn(EventIx event, int day, PeriodMask periods) {
    const Facts& starts = of(event).starts;
    Facts ways;
    forEachPeriod(periods & periodsBefore(problem_->periods),
                  [&](int period) { ways.push_back(starts[(day * problem_->periods) + period]); });
    return circuit_->any(std::move(ways));
}

Fact TimetableVariables::held(EventIx event, int day, PeriodMask periods) {
    return startsIn(event, day, startsReaching(periods, problem_->events[event].length));
}

Fact TimetableVariables::occupies(EventIx event, ResourceIx resource) {
    const engine::Event& data = problem_->events[event];
    const OfEvent& facts = of(event);
    if (contains(data.resources, resource))
        return facts.placed;
    if (const auto room = facts.rooms.find(resource); room != facts.rooms.end())
        return room->second;
    for (std::size_t option = 0; option < data.teacherOptions.size(); ++option)
        if (contains(data.teacherOptions[option], resource))
            return circuit_->all({facts.placed, facts.teachers[option]});
    return falseFact;
}

Fact TimetableVariables::busy(ResourceIx resource, int day, int period) {
    if (model_->canClash(resource))
        return busy_[problem_->cell(problem_->row(resource, day), period)];
    Facts ways;
    for (const EventIx user : model_->usersOf(resource))
        if (has(user))
            ways.push_back(circuit_->all({occupies(user, resource), held(user, day, onePeriod(period))}));
    return circuit_->any(std::move(ways));
}

void TimetableVariables::enterUsersOf(ResourceIx resource) {
    for (const EventIx user : model_->usersOf(resource))
        of(user);
}

engine::Solution TimetableVariables::solution() const {
    engine::Solution solution(problem_->events.size());
    const auto firstTrue = [&](const Facts& facts) {
        return static_cast<int>(std::ranges::find_if(facts, [&](Fact fact) { return circuit_->holds(fact); }) -
                                facts.begin());
    };
    for (const auto& [event, facts] : events_) {
        const int slot = firstTrue(facts.starts);
        if (slot == countOf(facts.starts))
            continue;
        solution[event] = {.start = engine::Start::at(slot / problem_->periods, slot % problem_->periods),
                           .teacher = firstTrue(facts.teachers)};
        for (const auto& [room, chosen] : facts.rooms)
            if (circuit_->holds(chosen))
                solution[event].room = room;
    }
    return solution;
}

} // namespace orario::explain
