#include "core/explain/demands/demand_model.h"

#include "core/model/lists.h"
#include "core/rules/family.h"

namespace orario::explain {

DemandModel::DemandModel(const School& school)
    : index_(school), compilation_(compile(school, claims_)), eventClaims_(problem().events.size()) {
    for (const Origin& origin : compilation_.resourceOrigins)
        owners_.add(origin.who);
    addRoomUsers();
    addTermDemands();
    addLocks();
    for (const DemandIx index : demands_.indices()) {
        Demand& demand = demands_[index];
        demand.events = sortedSet(std::move(demand.events));
        (demand.kind == Demand::Kind::Wish ? wishes_ : musts_).push_back(index);
        roomsWantLessons_ = roomsWantLessons_ || (std::holds_alternative<RoomId>(demand.origin.who) &&
                                                  familyOf(index_[*demand.origin.rule].kind).closedTimes == nullptr);
    }
}

void DemandModel::addRoomUsers() {
    for (const ResourceIx resource : problem().resources.indices())
        users_.add(is<RoomId>(resource) ? EventGroup() : problem().resources[resource].users);
    for (const EventIx index : problem().events.indices()) {
        if (const EventIx owner = problem().events[index].owner; owner.valid()) {
            std::vector<ResourceIx> rooms;
            for (const ResourceIx room : roomsOf(owner))
                append(rooms, suiteRooms(index, room));
            claims_.rooms.add(sortedSet(rooms));
        }
        for (const ResourceIx room : roomsOf(index))
            if (room.valid())
                users_[room].push_back(index);
    }
}

void DemandModel::addLocks() {
    for (const EventIx index : problem().events.indices()) {
        const engine::Event& event = problem().events[index];
        const Placement& placement = index_.school().timetable().placementOf(compilation_.lessons[index]);
        if (event.owner.valid())
            continue;
        // The search, too, passes over a lock from which the lesson would run past the end of the day.
        if (placement.timeLocked && placement.start &&
            index_.position(placement.start->period) + event.length <= problem().periods) {
            auto elsewhere = std::make_shared<WeekMask>(problem().breaks.size(), wholeDay);
            engine::onDay(*elsewhere, index_.position(placement.start->day)) =
                ~onePeriod(index_.position(placement.start->period));
            addLock(Demand::Kind::TimeLock, {index}, {claim::Times{index, std::move(elsewhere)}});
        }
        if (!placement.roomLocked)
            continue;
        EventGroup holders{index};
        append(holders, event.companions);
        std::vector<Claim> claims;
        for (const EventIx holder : holders)
            if (const auto& rooms = problem().events[holder].rooms; !rooms.empty())
                claims.emplace_back(
                    claim::Rooms{holder, [locked = rooms.front().room](ResourceIx room) { return room != locked; }});
        addLock(Demand::Kind::RoomLock, holders, std::move(claims));
    }
}

void DemandModel::addLock(Demand::Kind kind, const EventGroup& events, std::vector<Claim> claims) {
    const DemandIx demand = demands_.add({.kind = kind, .events = events});
    for (const Claim& claim : lockClaims_.emplace_back(std::move(claims)))
        file(demand, claim);
}

void DemandModel::file(DemandIx demand, const Claim& claim) {
    if (const auto* times = std::get_if<claim::Times>(&claim))
        eventClaims_[times->event].push_back({demand, &claim});
    else if (const auto* rooms = std::get_if<claim::Rooms>(&claim))
        eventClaims_[rooms->event].push_back({demand, &claim});
    else
        demands_[demand].claims.push_back(&claim);
    if (const auto* count = std::get_if<claim::Count>(&claim))
        owners_[count->resource] = demands_[demand].origin.who;
}

DemandIx DemandModel::demandOf(engine::FaultIx fault) const {
    if (!problem().isClash(fault))
        return ofTerm_[engine::Problem::termOf(fault)];
    const auto tally = ofTally_.find(problem().resourceOf(problem().cellOf(fault)));
    return tally == ofTally_.end() ? DemandIx{} : tally->second;
}

std::vector<ResourceIx> DemandModel::suiteRooms(EventIx companion, ResourceIx lessonsRoom) const {
    const EventIx first = problem().events[problem().events[companion].owner].companions.front();
    const auto set = static_cast<std::size_t>(companion.value - first.value);
    if (!lessonsRoom.valid() || set >= problem().resources[lessonsRoom].suite.size())
        return {ResourceIx{}};
    return problem().resources[lessonsRoom].suite[set];
}

EventGroup DemandModel::usersOfRows(const engine::Term& term) const {
    EventGroup events;
    for (ResourceIx last; const engine::RowIx row : term.watchedRows)
        if (const ResourceIx resource = problem().resourceOf(row); std::exchange(last, resource) != resource)
            append(events, users_[resource]);
    return events;
}

bool DemandModel::canClash(ResourceIx resource) const {
    return problem().resources[resource].exclusive && compilation_.resourceOrigins[resource].cause == Cause::Clash;
}

DemandSet DemandModel::about(const EventGroup& events, const DemandSet& among, Reach reach) const {
    engine::Table<EventIx, char> chosen(problem().events.size());
    for (const EventIx event : events) {
        const EventIx owner = problem().events[event].owner;
        const EventIx lesson = owner.valid() ? owner : event;
        chosen[lesson] = 1;
        for (const EventIx companion : problem().events[lesson].companions)
            chosen[companion] = 1;
    }
    DemandSet result;
    for (const DemandIx index : among) {
        const Demand& demand = demands_[index];
        const auto count = std::ranges::count_if(demand.events, [&](EventIx event) { return chosen[event] != 0; });
        const bool needsMost =
            reach == Reach::MostOfADay && demand.readsDays && !std::holds_alternative<RoomId>(demand.origin.who);
        if (needsMost ? count * 2 >= std::ssize(demand.events) : count > 0)
            result.push_back(index);
    }
    return result;
}

} // namespace orario::explain
