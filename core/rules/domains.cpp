// Musts about one lesson become its domain: the starts and rooms that a search may try.

#include "core/model/lists.h"
#include "core/rules/problem_builder.h"

namespace orario {
namespace {

using engine::onDay;

int wasteOf(const Room& room, const Course& course, int students) {
    return excess(room.capacity.value_or(0), students) + excess(countOf(room.features), countOf(course.roomFeatures));
}

} // namespace

WeekMask ProblemBuilder::fittingStarts(int length) const {
    WeekMask starts(result_.days.size(), engine::periodRun(0, excess(result_.problem.periods + 1, length)));
    return starts;
}

void ProblemBuilder::avoidTimes(const Charge& charge, EventIx event, std::shared_ptr<const WeekMask> unwanted,
                                bool startsOnly) {
    engine::Event& data = problem().events[event];
    const int length = startsOnly ? 1 : data.length;
    if (isEmpty(*unwanted))
        return;
    if (!charge.unit.feasible())
        for (int day = 0; day < problem().days; ++day)
            onDay(pending_[event].cleanStarts, day) &= ~startsReaching(onDay(*unwanted, day), length);

    const engine::TermIx term = addTerm(
        charge, measure<SpotMeasure>(event, [mask = unwanted, length](const engine::Spot& spot) {
            return engine::periodCount(onDay(*mask, spot.start.day) & engine::periodRun(spot.start.period, length));
        }));
    claim([&] { return claim::Times{event, std::move(unwanted), length}; });
    if (charge.unit.feasible())
        watchTimes(term, {event});
    else
        data.guards.push_back(term);
}

void ProblemBuilder::avoidRooms(const Charge& charge, EventIx event, std::function<bool(ResourceIx)> unwanted) {
    const auto amount = [unwanted](const engine::Spot& spot) { return unwanted(spot.room) ? 1 : 0; };
    watchRooms(addTerm(charge, measure<SpotMeasure>(event, amount)), {event});
    claim([&] { return claim::Rooms{event, unwanted}; });
    pending_[event].roomCosts.push_back({charge.unit, std::move(unwanted)});
}

void ProblemBuilder::offerRooms(EventIx event, const std::vector<ResourceIx>& rooms, bool asHome) {
    append(asHome ? pending_[event].homeRooms : pending_[event].namedRooms, rooms);
}

void ProblemBuilder::settleRooms() {
    for (const EventIx event : problem().events.indices()) {
        const Pending& pending = pending_[event];
        const ResourceIx current = result_.current[event].room;
        std::vector<ResourceIx> candidates = pending.namedRooms;
        append(candidates, pending.homeRooms);
        // A room that was given by hand, where no rule asks for any, is not taken away unless it is in the way.
        if (candidates.empty() || placementOf(event).roomLocked)
            candidates.push_back(current);
        candidates.emplace_back();
        if (claims_ != nullptr)
            claims_->rooms.add(sortedSet(candidates));
        if (placementOf(event).roomLocked)
            candidates = {current};

        std::vector<engine::RoomOption>& options = problem().events[event].rooms;
        for (const ResourceIx room : sortedSet(candidates)) {
            Cost cost;
            for (const RoomCost& rule : pending.roomCosts)
                if (rule.unwanted(room))
                    cost += rule.unit;
            options.push_back(
                {room, cost,
                 room.valid() ? wasteOf(roomOf(room), courseOf(event), problem().events[event].students) : 0});
        }
        std::ranges::stable_sort(options, {}, &engine::RoomOption::cost);
        std::erase_if(options,
                      [least = options.front().cost.hard](const auto& option) { return option.cost.hard > least; });
        for (const engine::RoomOption& option : options)
            if (option.room.valid())
                problem().resources[option.room].users.push_back(event);
    }
}

WeekMask ProblemBuilder::searchableStarts(EventIx event) const {
    const engine::Problem& built = result_.problem;
    const engine::Event& data = built.events[event];
    const WeekMask fitting = fittingStarts(data.length);
    const auto narrowed = [](WeekMask starts, const WeekMask& wanted) {
        WeekMask both = starts;
        std::ranges::transform(starts, wanted, both.begin(), std::bit_and<>());
        return isEmpty(both) ? starts : both;
    };
    const Placement& placement = placementOf(event);
    WeekMask starts = fitting;
    if (placement.timeLocked && placement.start)
        starts = narrowed(starts, maskOf({*placement.start}));
    if (const std::optional<Slot>& fixed = index_[result_.lessons[event]].fixedStart)
        starts = narrowed(starts, maskOf({*fixed}));

    WeekMask withOpenRoom(fitting.size());
    for (const engine::RoomOption& option : data.rooms)
        for (int day = 0; day < built.days; ++day)
            onDay(withOpenRoom, day) |=
                option.room.valid() ? ~startsReaching(built.rows[built.row(option.room, day)].closed, data.length)
                                    : wholeDay;
    return narrowed(narrowed(starts, pending_[event].cleanStarts), withOpenRoom);
}

void ProblemBuilder::settleStarts() {
    for (const EventIx event : problem().events.indices()) {
        engine::Event& data = problem().events[event];
        data.startMask = searchableStarts(event);
        const auto isClean = [](PeriodMask allowed, PeriodMask clean) { return (allowed & ~clean) == 0; };
        // A lock, or musts that exclude each other, can leave only starts that break a must.
        if (!std::ranges::equal(data.startMask, pending_[event].cleanStarts, isClean))
            append(data.timeWatchers, std::exchange(data.guards, {}));
    }
}

} // namespace orario
