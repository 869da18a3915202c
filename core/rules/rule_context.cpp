#include "core/rules/rule_context.h"

#include "core/model/lists.h"
#include "core/model/queries.h"

namespace orario {

Charge RuleContext::charge() const {
    return {.origin = {.rule = rule_->id}, .unit = weights_->unitOf(*rule_)};
}

Charge RuleContext::chargeOf(TeacherId teacher) const {
    return {.origin = {.rule = rule_->id, .who = teacher}, .unit = weights_->unitOf(*rule_, teacher)};
}

Charge RuleContext::chargeOn(const Person& person, int day) const {
    Charge dayCharge = person.charge;
    dayCharge.origin.day = builder_->compilation().days[static_cast<std::size_t>(day)];
    return dayCharge;
}

std::vector<Person> RuleContext::people() const {
    const SchoolIndex& index = builder_->index();
    std::vector<Person> result;
    const auto add = [&](ResourceIx resource, int multiplicity) {
        Charge own = charge();
        own.origin.who = builder_->compilation().resourceOrigins[resource].who;
        own.unit.soft *= multiplicity;
        result.push_back({resource, own});
    };
    if (const auto* teachers = std::get_if<Selection<Teacher>>(&rule_->scope))
        for (const TeacherId teacher : sortedSet(index.selected(*teachers)))
            result.push_back({builder_->resourceOf(teacher), chargeOf(teacher)});
    if (const auto* classes = std::get_if<Selection<SchoolClass>>(&rule_->scope))
        for (const auto& [resource, multiplicity] : builder_->cohortsOf(index.selected(*classes)))
            add(resource, multiplicity);
    if (const auto* rooms = std::get_if<Selection<Room>>(&rule_->scope))
        for (const ResourceIx room : builder_->resourcesOf(index.selected(*rooms)))
            add(room, 1);
    return result;
}

std::vector<Person> RuleContext::filteredPeople() const {
    std::vector<Person> result = people();
    for (Person& person : result)
        person.resource = builder_->filtered(person.resource, arguments()[arg::tag], arguments()[arg::teachingOnly]);
    return result;
}

std::vector<EventGroup> RuleContext::groups(std::size_t least) const {
    std::vector<EventGroup> result;
    for (const LessonGroup& lessons : lessonGroupsOf(rule_->scope, builder_->index(), builder_->cohorts()))
        if (EventGroup events = builder_->eventsOf(lessons); events.size() >= least)
            result.push_back(std::move(events));
    return result;
}

PeriodMask RuleContext::window() const {
    const SchoolIndex& index = builder_->index();
    const RuleArguments& given = arguments();
    const int first = given[arg::from] ? index.position(*given[arg::from]) : 0;
    const int end = given[arg::until] ? index.position(*given[arg::until]) + 1 : problem().periods;
    return engine::periodRun(first, excess(end, first));
}

WeekMask RuleContext::week(PeriodMask periods, std::optional<int> day) const {
    WeekMask times(static_cast<std::size_t>(days()), day ? 0 : periods);
    if (day)
        engine::onDay(times, *day) = periods;
    return times;
}

void RuleContext::tieTogether(const EventGroup& events, engine::Tie kind) const {
    for (const EventIx event : events)
        for (const EventIx partner : events)
            tie(event, partner, kind);
}

void RuleContext::tie(EventIx event, EventIx partner, engine::Tie kind) const {
    if (event != partner && charge().unit != Cost{})
        problem().events[event].links.push_back({partner, kind, rule_->isMust()});
}

void RuleContext::watch(engine::TermIx term, ResourceIx resource, int day, Reads reads) const {
    if (reads == Reads::BusyPeriods)
        builder_->watchMask(term, resource, day);
    else
        builder_->watchOccupants(term, resource, day);
}

bool RuleContext::isIdle(const Person& person) const {
    // A room gets its users only after the rules.
    return problem().resources[person.resource].users.empty() &&
           !std::holds_alternative<RoomId>(person.charge.origin.who);
}

} // namespace orario
