#include "core/rules/suites.h"

#include "core/model/lists.h"
#include "core/rules/problem_builder.h"

namespace orario {
namespace {

int wrongSuiteRoom(const Board& board, const engine::Spot& lesson, const engine::Spot& companion, std::size_t set) {
    const bool holdsRoom = companion.start.placed() && companion.room.valid();
    if (!lesson.start.placed() || !lesson.room.valid() || set >= board.problem().resources[lesson.room].suite.size())
        return holdsRoom ? 1 : 0;
    return companion.start == lesson.start &&
                   contains(board.problem().resources[lesson.room].suite[set], companion.room)
               ? 0
               : 1;
}

/// The rooms that each companion could hold, over all the suites that the lesson may be in.
std::vector<std::vector<ResourceIx>> companionRooms(ProblemBuilder& builder, EventIx lesson) {
    std::vector<ResourceIx> rooms{builder.compilation().current[lesson].room};
    for (const engine::RoomOption& option : builder.problem().events[lesson].rooms)
        rooms.push_back(option.room);
    std::vector<std::vector<ResourceIx>> sets;
    for (const ResourceIx room : rooms) {
        if (!room.valid())
            continue;
        const auto& suite = builder.problem().resources[room].suite;
        sets.resize(std::max(sets.size(), suite.size()));
        for (std::size_t set = 0; set < suite.size(); ++set)
            append(sets[set], suite[set]);
    }
    return sets;
}

void addCompanion(ProblemBuilder& builder, EventIx lesson, std::size_t set, const std::vector<ResourceIx>& rooms) {
    engine::Problem& problem = builder.problem();
    const Placement& placement = builder.placementOf(lesson);
    engine::Event event{
        .length = problem.events[lesson].length, .startMask = problem.events[lesson].startMask, .owner = lesson};
    engine::Spot spot{.start = builder.compilation().current[lesson].start};
    if (set < placement.suiteRooms.size()) {
        spot.room = builder.resourceOf(placement.suiteRooms[set]);
        if (placement.roomLocked)
            event.rooms = {{spot.room, {}}};
    }
    const EventIx companion = builder.addEvent(std::move(event), builder.compilation().lessons[lesson], spot);
    problem.events[lesson].companions.push_back(companion);
    for (const ResourceIx room : sortedSet(rooms))
        problem.resources[room].users.push_back(companion);

    const EventGroup pair{lesson, companion};
    const auto amount = [set](const Board& board, const EventGroup& both) {
        return wrongSuiteRoom(board, board.spot(both.front()), board.spot(both.back()), set);
    };
    const engine::TermIx term =
        builder.addTerm({.origin = {.cause = Cause::SuiteRooms}}, measure<GroupMeasure>(pair, amount));
    builder.watchTimes(term, pair);
    builder.watchRooms(term, pair);
}

} // namespace

void addSuiteCompanions(ProblemBuilder& builder) {
    for (const EventIx lesson : builder.problem().events.indices())
        for (std::size_t set = 0; const std::vector<ResourceIx>& rooms : companionRooms(builder, lesson))
            addCompanion(builder, lesson, set++, rooms);
}

} // namespace orario
