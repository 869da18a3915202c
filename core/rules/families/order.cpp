#include "core/rules/families/order.h"

#include "core/rules/families/toolkit.h"

namespace orario {
namespace {

QString orderSentence(const Wording& words) {
    switch (words.arguments()[arg::sequence]) {
    case Sequence::Before:
        return Text::tr("Lessons of %1 come in this order").arg(words.subject());
    case Sequence::BeforeIfSameDay:
        return Text::tr("Lessons of %1 come in this order if they share a day").arg(words.subject());
    case Sequence::DirectlyBefore:
        return Text::tr("Lessons of %1 directly follow each other in this order").arg(words.subject());
    case Sequence::Adjacent:
        break;
    }
    return Text::tr("Lessons of %1 directly follow each other in any order").arg(words.subject());
}

/// 0 if the lessons are one block with only breaks between them. Otherwise the larger, the more scattered they are.
int scatter(const Board& board, const EventGroup& events) {
    const int day = board.spot(events.front()).start.day;
    PeriodMask covered = 0;
    int strays = 0;
    for (const EventIx event : events) {
        const Timing at = Timing::of(board, event);
        if (!at.placed())
            return 0;
        if (at.day == day && (covered & at.periods()) == 0)
            covered |= at.periods();
        else
            ++strays;
    }
    return strays + ((engine::spanOf(covered) & ~covered & ~onDay(board.problem().breaks, day)) == 0 ? 0 : 1);
}

/// Once all are placed, no period but a break is free between two of them.
void stateBlock(Logic& logic, const EventGroup& events) {
    const auto anyHeld = [&](int day, PeriodMask periods) { return logic.any(eachHeld(logic, events, day, periods)); };
    for (int day = 0; day < logic.problem().days; ++day) {
        const Fact allThatDay = logic.all(eachHeld(logic, events, day, wholeDay));
        for (int period = 0; period < logic.problem().periods; ++period)
            if (!engine::hasPeriod(onDay(logic.problem().breaks, day), period))
                logic.requireAny({!allThatDay, !anyHeld(day, periodsBefore(period)), anyHeld(day, onePeriod(period)),
                                  !anyHeld(day, periodsFrom(period + 1))});
    }
}

void keepAdjacent(RuleContext& context, const EventGroup& group) {
    Charge charge = context.charge();
    charge.flat = !context.rule().isMust();
    context.addGroupTerm(charge, group,
                         [](const Board& board, const EventGroup& events) { return scatter(board, events); });
    context.builder().claim([&] {
        const auto apart = [](const Placed& one, const Placed& other) {
            return one.day != other.day || (one.periods() & other.periods()) != 0 ? 1 : 0;
        };
        return claim::Pairs{group, apart, true};
    });
    context.claimFormula([group](Logic& logic) { stateBlock(logic, group); });
    if (group.size() == 2) {
        context.tieTogether(group, Tie::Beside);
        return;
    }
    // Any order will do, so the links only suggest one.
    for (std::size_t next = 1; next < group.size(); ++next) {
        context.problem().events[group[next - 1]].links.push_back({group[next], Tie::DirectlyAfter, false});
        context.problem().events[group[next]].links.push_back({group[next - 1], Tie::DirectlyBefore, false});
    }
}

void keepInOrder(RuleContext& context, EventIx earlier, EventIx later) {
    const Sequence sequence = context.arguments()[arg::sequence];
    context.addPairTerm(
        context.charge(), {earlier, later},
        [sequence, breaks = context.problem().breaks](const Placed& first, const Placed& second) {
            if (first.day != second.day)
                return sequence == Sequence::BeforeIfSameDay || (sequence == Sequence::Before && first.day < second.day)
                           ? 0
                           : 1;
            if (second.start < first.end)
                return 1;
            const PeriodMask between = periodRun(first.end, second.start - first.end);
            return sequence == Sequence::DirectlyBefore && (between & ~onDay(breaks, first.day)) != 0 ? 1 : 0;
        });
    if (sequence == Sequence::DirectlyBefore) {
        context.tie(earlier, later, Tie::DirectlyAfter);
        context.tie(later, earlier, Tie::DirectlyBefore);
    }
}

void compileOrder(RuleContext& context) {
    const Sequence sequence = context.arguments()[arg::sequence];
    for (const EventGroup& group : context.groups(2)) {
        if (sequence == Sequence::Adjacent) {
            keepAdjacent(context, group);
            continue;
        }
        for (const auto& [earlier, later] : orderedPairs(group.size(), sequence))
            keepInOrder(context, group[earlier], group[later]);
    }
}

std::optional<Flaw> listsNoLessonTwice(const Rule& rule, const SchoolIndex& /*index*/) {
    const auto repeats = [](const std::vector<LessonId>& lessons) {
        return sortedSet(lessons).size() < lessons.size();
    };
    const auto* picked = std::get_if<LessonGroups>(&rule.scope);
    if (picked == nullptr || std::ranges::none_of(picked->groups, repeats))
        return {};
    return contradiction(Text::tr("a lesson is listed twice in one set, and cannot follow itself"));
}

} // namespace

std::vector<std::pair<std::size_t, std::size_t>> orderedPairs(std::size_t size, Sequence sequence) {
    std::vector<std::pair<std::size_t, std::size_t>> pairs;
    for (std::size_t later = 1; later < size; ++later)
        for (std::size_t earlier = sequence == Sequence::BeforeIfSameDay ? 0 : later - 1; earlier < later; ++earlier)
            pairs.emplace_back(earlier, later);
    return pairs;
}

Family orderFamily() {
    return {.kind = RuleKind::Order,
            .key = "order",
            .title = Text::later("Order and adjacency"),
            .help = Text::later(
                "Lessons come in the order in which they are listed, or form one block. Only breaks may lie "
                "between lessons that directly follow each other. A wish costs its weight for each pair out of "
                "order, or once for a broken block."),
            .covers = {Covers::Lessons},
            .parameters = {{arg::sequence,
                            Text::later("How they follow"),
                            {{"before", Text::later("in order")},
                             {"before-if-same-day", Text::later("in order if on one day")},
                             {"directly-before", Text::later("in order and directly")},
                             {"adjacent", Text::later("directly, in any order")}}}},
            .checks = {checks::twoLessonsToCompare, listsNoLessonTwice},
            .sentence = orderSentence,
            .compile = compileOrder};
}

} // namespace orario
