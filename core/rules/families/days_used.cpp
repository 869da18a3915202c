#include "core/rules/families/toolkit.h"

#include "core/rules/day_loads.h"

namespace orario {
namespace {

QString daysUsedSentence(const Wording& words) {
    return words.qualified(Text::tr("%1 has lessons on %2 a week").arg(words.subject(), words.bounds(Wording::days)));
}

/// The periods to move in order to keep only the `kept` heaviest days.
int periodsOnOtherDays(DayLoads loads, int kept) {
    int periods = loads.total();
    for (; kept > 0; --kept)
        periods -= loads.takeHeaviest();
    return periods;
}

void compileDaysUsed(RuleContext& context) {
    const PeriodMask window = context.window();
    for (const Person& person : context.filteredPeople()) {
        const auto offBounds = [window, min = context.min(), max = context.max(),
                                resource = person.resource](const Board& board) {
            int used = 0;
            for (int day = 0; day < board.problem().days; ++day)
                used += (board.busy(resource, day) & window) == 0 ? 0 : 1;
            return used > max ? periodsOnOtherDays(DayLoads(board, resource, window), max) : excess(min, used);
        };
        context.addWeekTerm(person.chargedOnce(), Reads::BusyPeriods, offBounds,
                            [window](const Board&, int) { return window; });
        context.claimCount(person, context.week(window), {context.min(), context.max()}, claim::Count::Of::Days);
    }
}

} // namespace

Family daysUsedFamily() {
    return {.kind = RuleKind::DaysUsed,
            .key = "days-used",
            .title = Text::later("Days a week"),
            .help = Text::later(
                "Bounds the number of days with lessons, or with lessons in some periods, such as the last. A "
                "wish costs its weight once."),
            .covers = {Covers::Teachers, Covers::Classes},
            .parameters = {{arg::min, Text::later("Fewest days"), Need::OneOf},
                           {arg::max, Text::later("Most days"), Need::OneOf},
                           parameters::from(),
                           parameters::until(),
                           parameters::tag(),
                           parameters::teachingOnly()},
            .checks = {checks::minWithinMax, checks::periodsRunForward, checks::minAboveZero},
            .sentence = daysUsedSentence,
            .compile = compileDaysUsed};
}

} // namespace orario
