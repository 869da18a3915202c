#include "core/rules/families/few_rooms.h"

#include "core/rules/families/toolkit.h"

namespace orario {
namespace {

QString fewRoomsSentence(const Wording& words) {
    QStringList clauses;
    if (const std::optional<int> max = words.arguments()[arg::max])
        clauses.append(Text::tr("use at most %n room(s)", nullptr, *max));
    if (words.arguments()[arg::sameIfAdjacent])
        clauses.append(Text::tr("keep their room when one directly follows another"));
    return Text::tr("Lessons of %1 %2", "course, what holds for them").arg(words.subject(), listInWords(clauses));
}

int differentRooms(const Board& board, const EventGroup& events) {
    const auto roomOf = [&](EventIx event) {
        return board.spot(event).start.placed() ? board.spot(event).room : ResourceIx{};
    };
    int count = 0;
    for (auto event = events.begin(); event != events.end(); ++event)
        if (const ResourceIx room = roomOf(*event);
            room.valid() && std::ranges::find(events.begin(), event, room, roomOf) == event)
            ++count;
    return count;
}

claim::Formula fewRoomsFormula(const RuleContext& context, const EventGroup& events) {
    const ProblemBuilder& builder = context.builder();
    return [events, max = context.max(),
            rooms = builder.resourcesOf(builder.index().selected(Selection<Room>{.all = true}))](Logic& logic) {
        Facts used;
        for (const ResourceIx room : rooms) {
            Facts users;
            for (const EventIx event : events)
                users.push_back(logic.occupies(event, room));
            used.push_back(logic.any(users));
        }
        logic.requireCount(used, {.max = max});
    };
}

void compileFewRooms(RuleContext& context) {
    ProblemBuilder& builder = context.builder();
    const auto tooMany = [max = context.max()](const Board& board, const EventGroup& events) {
        return excess(differentRooms(board, events), max);
    };
    const auto movesOn = [](const Placed& one, const Placed& other) {
        return one.touches(other) && one.room.valid() && other.room.valid() && one.room != other.room ? 1 : 0;
    };
    for (const EventGroup& group : context.groups(2)) {
        if (context.arguments()[arg::max]) {
            builder.watchRooms(builder.addTerm(context.charge(), measure<GroupMeasure>(group, tooMany)), group);
            builder.claim([&] { return fewRoomsFormula(context, group); });
        }
        if (context.max() == 1)
            context.tieTogether(group, Tie::SameRoom);
        if (context.arguments()[arg::sameIfAdjacent])
            builder.watchRooms(context.addPairTerm(context.charge(), group, movesOn), group);
    }
}

} // namespace

Family fewRoomsFamily() {
    return {.kind = RuleKind::FewRooms,
            .key = "few-rooms",
            .title = Text::later("Few different rooms"),
            .help = Text::later(
                "Limits how many different rooms the lessons use, or keeps adjacent ones in the same room. Lessons "
                "without a room are passed over. A wish costs its weight for each room too many and each change."),
            .covers = {Covers::Lessons},
            .parameters = {{arg::max, Text::later("Most different rooms"), Need::OneOf},
                           {arg::sameIfAdjacent, Text::later("Adjacent lessons have the same room"), Need::OneOf}},
            .checks = {checks::twoLessonsToCompare},
            .sentence = fewRoomsSentence,
            .compile = compileFewRooms};
}

} // namespace orario
