#include "core/rules/families/toolkit.h"

#include "core/rules/day_loads.h"

namespace orario {
namespace {

QString hoursSentence(const Wording& words) {
    const RuleArguments& given = words.arguments();
    QString sentence = Text::tr("%1 has %2 a day");
    if (given[arg::per] == Per::Week)
        sentence = Text::tr("%1 has %2 a week");
    else if (given[arg::min] && !given[arg::evenIfEmpty])
        sentence = Text::tr("%1 has %2 on each day that is not free");
    return words.qualified(sentence.arg(words.subject(), words.bounds(Wording::periods)));
}

/// The periods to move so that every day is free or has `min`. Day by day this would mislead a search: from 4, 4, 4 and
/// 3 periods, the only way to days of at least 4 first makes the short day shorter.
int periodsOffMinimum(const Board& board, ResourceIx resource, PeriodMask window, int min, int max) {
    DayLoads loads(board, resource, window);
    if (loads.lightest() >= min)
        return 0;
    const int total = loads.total();
    int least = total;
    int kept = 0;
    int missing = 0;
    for (int days = 1; days * min <= total && days <= board.problem().days; ++days) {
        const int load = loads.takeHeaviest();
        kept += load;
        missing += excess(min, load);
        if (days * max >= total)
            least = std::min(least, std::max(missing, total - kept));
    }
    return least;
}

void compileHours(RuleContext& context) {
    const PeriodMask window = context.window();
    const int min = context.min();
    const int max = context.max();
    const bool mayBeFree = !context.arguments()[arg::evenIfEmpty];
    for (const Person& person : context.filteredPeople()) {
        const auto claimOn = [&](Bounds bounds) {
            return [&, bounds](int day) { context.claimCount(person, context.week(window, day), bounds); };
        };
        if (context.arguments()[arg::per] == Per::Week) {
            const auto offBounds = [=, resource = person.resource](const Board& board) {
                const int hours = weeklyPeriods(board, resource, window);
                return excess(hours, max) + excess(min, hours);
            };
            context.addWeekTerm(person, Reads::BusyPeriods, offBounds, anyLesson);
            context.claimCount(person, context.week(window), {min, max});
            continue;
        }
        if (context.rule().isMust() && mayBeFree && min > 1) {
            const ResourceIx resource = person.resource;
            const auto usedDays = [=](const Board& board, int day) {
                return board.busy(resource, day) != 0 ? window : 0;
            };
            context.addWeekTerm(
                person, Reads::BusyPeriods,
                [=, most = std::min(max, periodCount(window))](const Board& board) {
                    return periodsOffMinimum(board, resource, window, min, most);
                },
                usedDays);
            for (int day = 0; day < context.days(); ++day)
                claimOn({.min = min, .orNone = true})(day);
            if (context.arguments()[arg::max])
                context.addDayTerms(
                    person,
                    [=](PeriodMask busy, PeriodMask /*closed*/) { return excess(periodCount(busy & window), max); },
                    claimOn({.max = max}), window);
            continue;
        }
        const auto offBounds = [=](PeriodMask busy, PeriodMask /*closed*/) {
            const int hours = periodCount(busy & window);
            // A short day can be mended by filling it or by emptying it.
            return excess(hours, max) + (mayBeFree ? std::min(excess(min, hours), hours) : excess(min, hours));
        };
        context.addDayTerms(person.chargedOnce(), offBounds, claimOn({min, max, mayBeFree}), window);
    }
}

std::optional<Flaw> dailyMinimumMakesSense(const Rule& rule, const SchoolIndex& index) {
    const RuleArguments& given = rule.arguments;
    if (given[arg::per] != Per::Day)
        return {};
    if (given[arg::from] || given[arg::until]) {
        const std::vector<Period>& day = index.school().week.periods;
        const int periods = index.position(given[arg::until].value_or(day.back().id)) -
                            index.position(given[arg::from].value_or(day.front().id)) + 1;
        if (const int min = given[arg::min].value_or(0); min > periods)
            return contradiction(Text::tr("it asks for %1 a day, but counts only %2")
                                     .arg(Wording::periods(min), Wording::periods(periods)));
    }
    if (checks::asksOnlyForMin(rule, 1) && !given[arg::evenIfEmpty])
        return asksNothing(Text::tr("a day that is not free always has at least 1 period"));
    return {};
}

} // namespace

Family hoursFamily() {
    return {.kind = RuleKind::Hours,
            .key = "hours",
            .title = Text::later("Hours a day or week"),
            .help = Text::later(
                "Bounds the number of busy periods. A daily wish costs its weight once for each day outside "
                "the bounds; a weekly wish, for each period over or under."),
            .covers = {Covers::Teachers, Covers::Classes},
            .parameters = {{arg::min, Text::later("Fewest periods"), Need::OneOf},
                           {arg::max, Text::later("Most periods"), Need::OneOf},
                           parameters::per(),
                           {arg::evenIfEmpty, Text::later("The minimum holds on every day, so that no day is free")},
                           parameters::from(),
                           parameters::until(),
                           parameters::tag(),
                           parameters::teachingOnly()},
            .checks = {checks::minWithinMax, checks::periodsRunForward, checks::minAboveZero, dailyMinimumMakesSense},
            .sentence = hoursSentence,
            .compile = compileHours};
}

} // namespace orario
