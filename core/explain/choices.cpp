#include "core/explain/choices.h"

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

Choices::Choices(const Premises& premises, const DemandSet& demands)
    : premises_(&premises), demands_(demands), chosen_(premises.size()), closed_(premises.problem().rows.size()) {
    const engine::Problem& problem = premises.problem();
    for (const DemandIx demand : demands) {
        chosen_[demand] = 1;
        if (premises[demand].kind == Demand::Kind::Course)
            append(lessons_, premises[demand].events);
    }
    std::ranges::sort(lessons_);
    for (const EventIx lesson : lessons_)
        for (const ResourceIx resource : problem.events[lesson].resources)
            lessonsOfEach_[resource].push_back(lesson);
    forEachClaim<claim::Count>([&](const claim::Count& count, const Demand& demand) {
        // Lessons without a person in common may overlap, and so fill fewer periods than they last.
        if (!std::holds_alternative<std::monostate>(demand.origin.who) && count.bounds.max != unbounded)
            limits_[count.resource].push_back(&count);
        for (int day = 0; count.bounds.max == 0 && day < problem.days; ++day)
            closed_[problem.row(count.resource, day)] |= onDay(count.times, day);
    });
}

PeriodMask Choices::closed(ResourceIx resource, int day) const {
    return resource.valid() ? closed_[premises_->problem().row(resource, day)] : 0;
}

const Choices::Options& Choices::of(EventIx event) const {
    const auto known = options_.find(event.value);
    return known != options_.end() ? known->second : options_.emplace(event.value, workOut(event)).first->second;
}

bool Choices::needsOrdinaryRoom(EventIx event) const {
    const std::vector<ResourceIx>& rooms = of(event).rooms;
    return !rooms.empty() &&
           std::ranges::all_of(rooms, [&](ResourceIx room) { return room.valid() && premises_->canClash(room); });
}

EventGroup Choices::lessonsOf(ResourceIx resource) const {
    const auto found = lessonsOfEach_.find(resource);
    return found == lessonsOfEach_.end() ? EventGroup() : found->second;
}

CountLimits Choices::limitsOn(ResourceIx resource) const {
    const auto found = limits_.find(resource);
    return found == limits_.end() ? CountLimits() : found->second;
}

WeekMask Choices::periodsOf(const EventGroup& events) const {
    WeekMask periods(premises_->problem().breaks.size());
    for (const EventIx event : events)
        std::ranges::transform(periods, of(event).periods, periods.begin(), std::bit_or<>());
    return periods;
}

int Choices::lengthOf(const EventGroup& events) const {
    int length = 0;
    for (const EventIx event : events)
        length += premises_->problem().events[event].length;
    return length;
}

std::vector<ResourceIx> Choices::companionRooms(EventIx companion) const {
    const engine::Problem& problem = premises_->problem();
    std::vector<ResourceIx> rooms;
    for (const ResourceIx room : of(problem.events[companion].owner).rooms)
        append(rooms, premises_->suiteRooms(companion, room));
    return sortedSet(rooms);
}

void Choices::keepOpenStarts(WeekMask& starts, int length, const std::vector<ResourceIx>& oneOf) const {
    for (int day = 0; day < premises_->problem().days; ++day) {
        PeriodMask open = 0;
        for (const ResourceIx resource : oneOf)
            open |= ~startsReaching(closed(resource, day), length);
        onDay(starts, day) &= open;
    }
}

Choices::Options Choices::workOut(EventIx index) const {
    const engine::Problem& problem = premises_->problem();
    const engine::Event& event = problem.events[index];
    Options options =
        event.owner.valid()
            ? Options{.starts = of(event.owner).starts, .rooms = companionRooms(index)}
            : Options{.starts = WeekMask(problem.breaks.size(), periodsBefore(problem.periods + 1 - event.length)),
                      .rooms = premises_->roomsOf(index)};
    for (const auto& [demand, claim] : premises_->claimsOn(index)) {
        if (!has(demand))
            continue;
        if (const auto* times = std::get_if<claim::Times>(claim))
            for (int day = 0; day < problem.days; ++day)
                onDay(options.starts, day) &= ~startsReaching(onDay(*times->unwanted, day), times->length);
        else
            std::erase_if(options.rooms, std::cref(std::get<claim::Rooms>(*claim).unwanted));
    }
    for (const ResourceIx resource : event.resources)
        for (int day = 0; day < problem.days; ++day)
            onDay(options.starts, day) &= ~startsReaching(closed(resource, day), event.length);

    const auto noteLack = [&](Lack lack) {
        if (options.lack == Lack::Nothing && isEmpty(options.starts))
            options.lack = lack;
    };
    noteLack(Lack::Time);
    keepOpenStarts(options.starts, event.length, options.rooms);
    noteLack(options.rooms.empty() ? Lack::Room : Lack::OpenRoom);
    if (!event.owner.valid() &&
        premises_->index().courseOf(premises_->compilation().lessons[index]).anyQualifiedTeacher)
        keepOpenStarts(options.starts, event.length, candidatesOf(event));
    noteLack(Lack::Teacher);

    options.periods = options.starts;
    for (PeriodMask& day : options.periods)
        for (int offset = 1; offset < event.length && offset < problem.periods; ++offset)
            day |= day << 1U;
    return options;
}

} // namespace orario::explain
