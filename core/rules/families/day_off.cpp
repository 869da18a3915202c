#include "core/rules/families/day_off.h"

#include "core/rules/families/toolkit.h"

namespace orario {
namespace {

QString dayOffSentence(const Wording& words) {
    const std::optional<DayId> day = words.arguments()[arg::day];
    return day ? Text::tr("%1 has %2 off").arg(words.subject(), words.index()[*day].name)
               : Text::tr("%1 has a day off").arg(words.subject());
}

void compileDayOff(RuleContext& context) {
    const std::optional<DayId> named = context.arguments()[arg::day];
    for (const Person& person : context.people()) {
        const ResourceIx resource = person.resource;
        if (named) {
            const int day = context.builder().index().position(*named);
            context.addDayTerm(person.chargedOnce(), day, Reads::BusyPeriods,
                               [resource, day](const Board& board) { return periodCount(board.busy(resource, day)); });
            context.claimCount(person, context.week(wholeDay, day), {.max = 0});
            continue;
        }
        const auto lightestDay = [resource](const Board& board) {
            int least = board.problem().periods;
            for (int day = 0; day < board.problem().days; ++day)
                least = std::min(least, periodCount(board.busy(resource, day)));
            return least;
        };
        context.addWeekTerm(person.chargedOnce(), Reads::BusyPeriods, lightestDay, anyLesson);
        context.claimCount(person, context.week(wholeDay), {.max = context.days() - 1}, claim::Count::Of::Days);
    }
}

} // namespace

Family dayOffFamily() {
    return {.kind = RuleKind::DayOff,
            .key = "day-off",
            .title = Text::later("Day off"),
            .help = Text::later("Keeps a whole day free: the given one, or else any. A wish costs its weight once."),
            .covers = {Covers::Teachers, Covers::Classes},
            .parameters = {{arg::day, Text::later("The day")}},
            .sentence = dayOffSentence,
            .compile = compileDayOff};
}

} // namespace orario
