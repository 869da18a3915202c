#include "core/rules/families/slot_count.h"

#include "core/rules/families/toolkit.h"

namespace orario {
namespace {

QString slotCountSentence(const Wording& words) {
    const RuleArguments& given = words.arguments();
    if (given[arg::counted] == Counted::OccupiedSlots)
        return Text::tr("Lessons of %1 fill %2 among %3")
            .arg(words.subject(), words.bounds(Wording::periods), words.times());
    return (given[arg::min] && !given[arg::evenIfEmpty] ? Text::tr("In %3, %2 of %1 at once, or none")
                                                        : Text::tr("In %3, %2 of %1 at once"))
        .arg(words.subject(), words.bounds(Wording::lessons), words.times());
}

void limitOccupiedSlots(RuleContext& context, const Person& tally, const WeekMask& times) {
    const auto offBounds = [times, min = context.min(), max = context.max(),
                            resource = tally.resource](const Board& board) {
        int occupied = 0;
        for (int day = 0; day < board.problem().days; ++day)
            occupied += periodCount(board.busy(resource, day) & onDay(times, day));
        return excess(occupied, max) + excess(min, occupied);
    };
    context.addWeekTerm(tally, Reads::BusyPeriods, offBounds,
                        [times, onlyTooMany = context.min() == 0](const Board&, int day) {
                            return onlyTooMany ? onDay(times, day) : wholeDay;
                        });
    context.claimCount(tally, times, {context.min(), context.max()});
}

void limitLessonsAtOnce(RuleContext& context, const Person& tally, int day, int period) {
    const engine::CellIx cell = context.problem().cell(context.problem().row(tally.resource, day), period);
    const auto offBounds = [cell, min = context.min(), max = context.max(),
                            mayBeEmpty = !context.arguments()[arg::evenIfEmpty]](const Board& board) {
        const int count = board.cell(cell).count;
        return excess(count, max) + (mayBeEmpty ? std::min(excess(min, count), count) : excess(min, count));
    };
    // Too few is mended by lessons from elsewhere, so then none is singled out.
    context.addDayTerm(tally, day, Reads::Occupants, offBounds, context.min() == 0 ? periodRun(period, 1) : 0);
    context.claimFormula([day, period, resource = tally.resource,
                          bounds = Bounds{context.min(), context.max(), !context.arguments()[arg::evenIfEmpty]}](
                             Logic& logic) {
        logic.requireCount(eachHeld(logic, logic.problem().resources[resource].users, day, onePeriod(period)), bounds);
    });
}

void compileSlotCount(RuleContext& context) {
    const WeekMask times = context.builder().maskOf(context.arguments()[arg::times]);
    for (const EventGroup& group : context.groups(0)) {
        const Person tally{context.builder().addTally(group, context.charge().origin, false), context.charge()};
        if (context.arguments()[arg::counted] == Counted::OccupiedSlots) {
            limitOccupiedSlots(context, tally, times);
            continue;
        }
        for (int day = 0; day < context.days(); ++day)
            for (PeriodMask left = onDay(times, day); left != 0; left &= left - 1)
                limitLessonsAtOnce(context, tally, day, firstPeriod(left));
    }
}

std::optional<Flaw> timesSuitTheMinimum(const Rule& rule, const SchoolIndex& /*index*/) {
    const RuleArguments& given = rule.arguments;
    const int times = countOf(sortedSet(given[arg::times]));
    const int min = given[arg::counted] == Counted::OccupiedSlots ? given[arg::min].value_or(0) : 0;
    if (times == 0) {
        const QString cause = Text::tr("no time is marked");
        return min > 0 ? unfinished(cause) : asksNothing(cause);
    }
    if (min > times)
        return contradiction(
            Text::tr("it asks to fill %1, but marks only %2").arg(Wording::periods(min), Wording::periods(times)));
    if (given[arg::counted] == Counted::LessonsAtOnce && checks::asksOnlyForMin(rule, 1) && !given[arg::evenIfEmpty])
        return asksNothing(Text::tr("a time that is not empty always has at least 1 lesson"));
    return {};
}

} // namespace

Family slotCountFamily() {
    return {.kind = RuleKind::SlotCount,
            .key = "slot-count",
            .title = Text::later("How many in given times"),
            .help = Text::later(
                "Bounds how many of the given times the lessons fill, or how many of the lessons run at once in "
                "each, as for standby cover. A wish costs its weight for each period or lesson over or under."),
            .covers = {Covers::Lessons},
            .parameters = {{arg::counted,
                            Text::later("What is counted"),
                            {{"occupied-slots", Text::later("times that are filled")},
                             {"lessons-at-once", Text::later("lessons at once")}}},
                           {arg::times, Text::later("Times")},
                           {arg::min, Text::later("Fewest"), Need::OneOf},
                           {arg::max, Text::later("Most"), Need::OneOf},
                           {arg::evenIfEmpty,
                            Text::later("The minimum at once holds for every time, so that none is empty")}},
            .checks = {checks::minWithinMax, checks::minAboveZero, timesSuitTheMinimum},
            .sentence = slotCountSentence,
            .compile = compileSlotCount};
}

} // namespace orario
