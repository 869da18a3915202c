// The terms of a compiled school, gathered into the demands that a person would recognise.

#include "core/explain/demands/demand_model.h"

#include "core/engine/watched_events.h"
#include "core/model/lists.h"
#include "core/model/queries.h"

namespace orario::explain {
namespace {

using engine::TermIx;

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

void DemandModel::addTermDemands() {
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

    engine::Table<TermIx, EventGroup> watched = engine::watchedEvents(problem());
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
        // A term that watches lessons directly belongs to those alone, even if it also reads the rows of a person.
        part.readsDays = part.events.empty();
        if (part.readsDays)
            part.events = usersOfRows(term);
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

} // namespace orario::explain
