#include "core/rules/basic_needs.h"

#include "core/model/lists.h"
#include "core/model/queries.h"
#include "core/rules/problem_builder.h"

namespace orario {
namespace {

Charge chargeFor(Cause cause) {
    return {.origin = {.cause = cause}};
}

void addPlacementNeeds(ProblemBuilder& builder, EventIx event, const std::shared_ptr<const WeekMask>& breaks) {
    const auto unplaced = [](const Board& board, const EventGroup& lesson) {
        return board.spot(lesson.front()).start.placed() ? 0 : 1;
    };
    const engine::TermIx term =
        builder.addTerm(chargeFor(Cause::Unplaced), measure<GroupMeasure>(EventGroup{event}, unplaced));
    builder.problem().events[event].guards.push_back(term);
    builder.avoidTimes(chargeFor(Cause::InBreak), event, breaks, false);
    if (const std::optional<Slot>& fixed = builder.index()[builder.compilation().lessons[event]].fixedStart) {
        const auto elsewhere = std::make_shared<WeekMask>(builder.maskOf(otherSlots(builder.school().week, {*fixed})));
        builder.avoidTimes(chargeFor(Cause::FixedStart), event, elsewhere, true);
    }
}

void addRoomNeeds(ProblemBuilder& builder, const Course& course, const EventGroup& events) {
    const int students = studentCount(course, builder.index());
    std::vector<RoomId> tooSmall;
    for (const Room& room : builder.school().rooms)
        if (room.capacity && *room.capacity < students)
            tooSmall.push_back(room.id);
    const auto small = std::make_shared<const std::vector<ResourceIx>>(builder.resourcesOf(tooSmall));
    const std::optional<std::vector<RoomId>> needed = neededRooms(course, builder.school());
    for (const EventIx event : events) {
        if (!small->empty())
            builder.avoidRooms(chargeFor(Cause::RoomCapacity), event,
                               [small](ResourceIx room) { return std::ranges::binary_search(*small, room); });
        if (needed) {
            const std::vector<ResourceIx> rooms = builder.resourcesOf(*needed);
            builder.offerRooms(event, rooms, false);
            builder.avoidRooms(chargeFor(Cause::RoomNeed), event,
                               [rooms](ResourceIx room) { return !contains(rooms, room); });
        }
    }
}

void addTeacherNeed(ProblemBuilder& builder, const EventGroup& events) {
    if (builder.problem().events[events.front()].teacherOptions.empty()) {
        const auto always = [](const Board&, const EventGroup&) { return 1; };
        builder.addTerm(chargeFor(Cause::NoQualifiedTeacher), measure<GroupMeasure>(events, always));
        return;
    }
    const auto others = [](const Board& board, const EventGroup& lessons) {
        std::optional<int> first;
        int count = 0;
        for (const EventIx lesson : lessons) {
            if (const engine::Spot& spot = board.spot(lesson); spot.start.placed()) {
                first = first.value_or(spot.teacher);
                count += spot.teacher == first ? 0 : 1;
            }
        }
        return count;
    };
    builder.watchTimes(builder.addTerm(chargeFor(Cause::SameTeacher), measure<GroupMeasure>(events, others)), events);
}

} // namespace

void addBasicNeeds(ProblemBuilder& builder) {
    const auto breaks = std::make_shared<const WeekMask>(builder.problem().breaks);
    for (const Course& course : builder.school().courses) {
        const EventGroup events = builder.eventsOf(lessonIdsOf(course));
        if (events.empty())
            continue;
        for (const EventIx event : events)
            addPlacementNeeds(builder, event, breaks);
        addRoomNeeds(builder, course, events);
        if (course.anyQualifiedTeacher)
            addTeacherNeed(builder, events);
    }
}

} // namespace orario
