#include "core/explain/demands/domains.h"

#include "core/model/lists.h"

namespace orario::explain {

using engine::onDay;

int periodCount(const WeekMask& week) {
    int count = 0;
    for (const PeriodMask day : week)
        count += engine::periodCount(day);
    return count;
}

int dayCount(const WeekMask& week) {
    return countOf(week) - static_cast<int>(std::ranges::count(week, 0));
}

std::vector<ResourceIx> candidatesOf(const engine::Event& event) {
    std::vector<ResourceIx> teachers;
    teachers.reserve(event.teacherOptions.size());
    for (const std::vector<ResourceIx>& option : event.teacherOptions)
        teachers.push_back(option.front());
    return teachers;
}

Domains::Domains(const DemandModel& model, const DemandSet& demands)
    : model_(&model), demands_(demands), chosen_(model.size()), closed_(model.problem().rows.size()) {
    const engine::Problem& problem = model.problem();
    for (const DemandIx demand : demands) {
        chosen_[demand] = 1;
        if (model[demand].kind == Demand::Kind::Course)
            append(lessons_, model[demand].events);
    }
    std::ranges::sort(lessons_);
    for (const EventIx lesson : lessons_)
        for (const ResourceIx resource : problem.events[lesson].resources)
            lessonsOfEach_[resource].push_back(lesson);
    forEachClaim<claim::Count>([&](const claim::Count& count, const Demand& demand) {
        // Only limits on a person: other lessons may overlap, so their total length says nothing about their periods.
        if (!std::holds_alternative<std::monostate>(demand.origin.who) && count.bounds.max != unbounded)
            limits_[count.resource].push_back(&count);
        for (int day = 0; count.bounds.max == 0 && day < problem.days; ++day)
            closed_[problem.row(count.resource, day)] |= onDay(count.times, day);
    });
}

PeriodMask Domains::closed(ResourceIx resource, int day) const {
    return resource.valid() ? closed_[model_->problem().row(resource, day)] : 0;
}

const Domains::Domain& Domains::of(EventIx event) const {
    const auto known = known_.find(event.value);
    return known != known_.end() ? known->second : known_.emplace(event.value, workOut(event)).first->second;
}

bool Domains::needsOrdinaryRoom(EventIx event) const {
    const std::vector<ResourceIx>& rooms = of(event).rooms;
    return !rooms.empty() &&
           std::ranges::all_of(rooms, [&](ResourceIx room) { return room.valid() && model_->canClash(room); });
}

EventGroup Domains::lessonsOf(ResourceIx resource) const {
    const auto found = lessonsOfEach_.find(resource);
    return found == lessonsOfEach_.end() ? EventGroup() : found->second;
}

CountLimits Domains::limitsOn(ResourceIx resource) const {
    const auto found = limits_.find(resource);
    return found == limits_.end() ? CountLimits() : found->second;
}

WeekMask Domains::periodsOf(const EventGroup& events) const {
    WeekMask periods(model_->problem().breaks.size());
    for (const EventIx event : events)
        std::ranges::transform(periods, of(event).periods, periods.begin(), std::bit_or<>());
    return periods;
}

int Domains::lengthOf(const EventGroup& events) const {
    int length = 0;
    for (const EventIx event : events)
        length += model_->problem().events[event].length;
    return length;
}

std::vector<ResourceIx> Domains::companionRooms(EventIx companion) const {
    const engine::Problem& problem = model_->problem();
    std::vector<ResourceIx> rooms;
    for (const ResourceIx room : of(problem.events[companion].owner).rooms)
        append(rooms, model_->suiteRooms(companion, room));
    return sortedSet(rooms);
}

void Domains::keepOpenStarts(WeekMask& starts, int length, const std::vector<ResourceIx>& oneOf) const {
    for (int day = 0; day < model_->problem().days; ++day) {
        PeriodMask open = 0;
        for (const ResourceIx resource : oneOf)
            open |= ~startsReaching(closed(resource, day), length);
        onDay(starts, day) &= open;
    }
}

Domains::Domain Domains::workOut(EventIx index) const {
    const engine::Problem& problem = model_->problem();
    const engine::Event& event = problem.events[index];
    Domain domain =
        event.owner.valid()
            ? Domain{.starts = of(event.owner).starts, .rooms = companionRooms(index)}
            : Domain{.starts = WeekMask(problem.breaks.size(), periodsBefore(problem.periods + 1 - event.length)),
                     .rooms = model_->roomsOf(index)};
    for (const auto& [demand, claim] : model_->claimsOn(index)) {
        if (!has(demand))
            continue;
        if (const auto* times = std::get_if<claim::Times>(claim))
            for (int day = 0; day < problem.days; ++day)
                onDay(domain.starts, day) &= ~startsReaching(onDay(*times->unwanted, day), times->length);
        else
            std::erase_if(domain.rooms, std::cref(std::get<claim::Rooms>(*claim).unwanted));
    }
    for (const ResourceIx resource : event.resources)
        for (int day = 0; day < problem.days; ++day)
            onDay(domain.starts, day) &= ~startsReaching(closed(resource, day), event.length);

    const auto noteLack = [&](Lack lack) {
        if (domain.lack == Lack::Nothing && isEmpty(domain.starts))
            domain.lack = lack;
    };
    noteLack(Lack::Time);
    keepOpenStarts(domain.starts, event.length, domain.rooms);
    noteLack(domain.rooms.empty() ? Lack::Room : Lack::OpenRoom);
    if (!event.owner.valid() && model_->index().courseOf(model_->compilation().lessons[index]).anyQualifiedTeacher)
        keepOpenStarts(domain.starts, event.length, candidatesOf(event));
    noteLack(Lack::Teacher);

    domain.periods = domain.starts;
    for (PeriodMask& day : domain.periods)
        for (int offset = 1; offset < event.length && offset < problem.periods; ++offset)
            day |= day << 1U;
    return domain;
}

} // namespace orario::explain
