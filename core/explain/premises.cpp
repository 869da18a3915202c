#include "core/explain/premises.h"

#include "core/model/lists.h"
#include "core/model/queries.h"

namespace orario::explain {
namespace {

using engine::TermIx;

/// The events whose time or room each term reads one by one.
engine::Table<TermIx, EventGroup> watchedEvents(const engine::Problem& problem) {
    engine::Table<TermIx, EventGroup> watched(problem.terms.size());
    for (const EventIx index : problem.events.indices()) {
        const engine::Event& event = problem.events[index];
        for (const auto* terms : {&event.timeWatchers, &event.roomWatchers, &event.guards})
            for (const TermIx term : *terms)
                if (term.valid())
                    watched[term].push_back(index);
    }
    return watched;
}

/// Finds which of a rule's groups of lessons a term belongs to.
class GroupFinder {
public:
    GroupFinder(const SchoolIndex& index, const Compilation& compilation)
        : index_(&index), compilation_(&compilation), cohorts_(index) {}

    std::optional<std::size_t> find(RuleId rule, const EventGroup& events) {
        const Scope& scope = (*index_)[rule].scope;
        if (events.empty() || std::holds_alternative<LessonFilter>(scope))
            return {};
        if (std::exchange(rule_, rule) != rule) {
            groups_ = lessonGroupsOf(scope, *index_, cohorts_);
            groupsOfLesson_.clear();
            for (std::size_t group = 0; group < groups_.size(); ++group)
                for (const LessonId lesson : groups_[group])
                    groupsOfLesson_[lesson].push_back(group);
        }
        for (const std::size_t group : groupsOfLesson_[compilation_->lessons[events.front()]])
            if (std::ranges::all_of(
                    events, [&](EventIx event) { return contains(groups_[group], compilation_->lessons[event]); }))
                return group;
        return {};
    }

private:
    const SchoolIndex* index_;
    const Compilation* compilation_;
    Cohorts cohorts_;
    RuleId rule_;
    std::vector<LessonGroup> groups_;
    std::map<LessonId, std::vector<std::size_t>> groupsOfLesson_;
};

std::optional<Demand::Kind> demandKindOf(Cause cause) {
    switch (cause) {
    case Cause::Rule:
        return Demand::Kind::Rule;
    case Cause::Unplaced:
    case Cause::NoQualifiedTeacher:
        return Demand::Kind::Course;
    case Cause::InBreak:
        return Demand::Kind::Breaks;
    case Cause::FixedStart:
        return Demand::Kind::FixedStart;
    case Cause::RoomNeed:
        return Demand::Kind::RoomNeed;
    case Cause::RoomCapacity:
        return Demand::Kind::RoomCapacity;
    case Cause::Clash:
    case Cause::SuiteRooms:
    case Cause::SameTeacher:
        break;
    }
    return {};
}

/// Tells apart the demands of one kind, rule, person and group.
int subjectOf(const Demand& demand, const engine::Problem& problem) {
    if (demand.kind == Demand::Kind::Rule || demand.kind == Demand::Kind::Breaks)
        return 0;
    const EventIx first = demand.events.front();
    return demand.kind == Demand::Kind::FixedStart ? first.value : problem.events[first].course.value;
}

} // namespace

Premises::Premises(const School& school)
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
                                                  index_[*demand.origin.rule].kind != RuleKind::Availability);
    }
}

void Premises::addRoomUsers() {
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

void Premises::addTermDemands() {
    GroupFinder groups(index_, compilation_);
    using Key = std::tuple<Demand::Kind, std::optional<RuleId>, Who, std::optional<std::size_t>, int>;
    std::map<Key, DemandIx> known;
    const auto add = [&](Demand part) {
        part.origin.day.reset();
        if (part.kind == Demand::Kind::Wish)
            return demands_.add(std::move(part));
        if (part.origin.rule && std::holds_alternative<std::monostate>(part.origin.who))
            part.group = groups.find(*part.origin.rule, part.events);
        const auto [entry, isNew] =
            known.try_emplace({part.kind, part.origin.rule, part.origin.who, part.group, subjectOf(part, problem())});
        if (isNew)
            return entry->second = demands_.add(std::move(part));
        Demand& demand = demands_[entry->second];
        append(demand.events, part.events);
        append(demand.terms, part.terms);
        demand.readsDays = demand.readsDays || part.readsDays;
        return entry->second;
    };

    engine::Table<TermIx, EventGroup> watched = watchedEvents(problem());
    for (const TermIx index : problem().terms.indices()) {
        const engine::Term& term = problem().terms[index];
        const Origin& origin = compilation_.termOrigins[index];
        const std::optional<Demand::Kind> kind = term.unit.feasible() ? Demand::Kind::Wish : demandKindOf(origin.cause);
        ofTerm_.add({});
        if (!kind)
            continue;
        Demand part{.kind = *kind, .origin = origin, .events = std::move(watched[index]), .terms = {index}};
        if (origin.cause == Cause::NoQualifiedTeacher)
            term.measure->blame(Board(problem(), compilation_.current), part.events);
        // A rule about one lesson stays with that lesson's group, even if it looks at the days of others.
        part.readsDays = part.events.empty();
        for (ResourceIx last; const engine::RowIx row : term.watchedRows)
            if (const ResourceIx resource = problem().resourceOf(row);
                part.readsDays && std::exchange(last, resource) != resource)
                append(part.events, users_[resource]);
        ofTerm_[index] = add(std::move(part));
        for (const Claim& claim : claims_.ofTerms[index])
            file(ofTerm_[index], claim);
    }
    for (const ResourceIx tally : problem().resources.indices()) {
        if (!problem().resources[tally].exclusive || canClash(tally))
            continue;
        const Origin& origin = compilation_.resourceOrigins[tally];
        ofTally_[tally] = demands_.add({.kind = Demand::Kind::Rule,
                                        .origin = origin,
                                        .group = groups.find(*origin.rule, users_[tally]),
                                        .events = users_[tally],
                                        .exclusiveTally = tally});
    }
}

void Premises::addLocks() {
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

void Premises::addLock(Demand::Kind kind, const EventGroup& events, std::vector<Claim> claims) {
    const DemandIx demand = demands_.add({.kind = kind, .events = events});
    for (const Claim& claim : lockClaims_.emplace_back(std::move(claims)))
        file(demand, claim);
}

void Premises::file(DemandIx demand, const Claim& claim) {
    if (const auto* times = std::get_if<claim::Times>(&claim))
        eventClaims_[times->event].push_back({demand, &claim});
    else if (const auto* rooms = std::get_if<claim::Rooms>(&claim))
        eventClaims_[rooms->event].push_back({demand, &claim});
    else
        demands_[demand].claims.push_back(&claim);
    if (const auto* count = std::get_if<claim::Count>(&claim))
        owners_[count->resource] = demands_[demand].origin.who;
}

DemandIx Premises::demandOf(engine::FaultIx fault) const {
    if (!problem().isClash(fault))
        return ofTerm_[engine::Problem::termOf(fault)];
    const auto tally = ofTally_.find(problem().resourceOf(problem().cellOf(fault)));
    return tally == ofTally_.end() ? DemandIx{} : tally->second;
}

std::vector<ResourceIx> Premises::suiteRooms(EventIx companion, ResourceIx lessonsRoom) const {
    const EventIx first = problem().events[problem().events[companion].owner].companions.front();
    const auto set = static_cast<std::size_t>(companion.value - first.value);
    if (!lessonsRoom.valid() || set >= problem().resources[lessonsRoom].suite.size())
        return {ResourceIx{}};
    return problem().resources[lessonsRoom].suite[set];
}

bool Premises::canClash(ResourceIx resource) const {
    return problem().resources[resource].exclusive && compilation_.resourceOrigins[resource].cause == Cause::Clash;
}

DemandSet Premises::about(const EventGroup& events, const DemandSet& among, Reach reach) const {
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
