#include "core/rules/families/toolkit.h"

namespace orario {
namespace {

QString earlyStartSentence(const Wording& words) {
    const int max = words.arguments()[arg::max].value_or(0);
    return (max == 0 ? Text::tr("%1 starts each day in the first period")
                     : Text::tr("%1 starts in the first period, or on at most %n day(s) in the second", nullptr, max))
        .arg(words.subject());
}

int periodsLate(PeriodMask busy, PeriodMask closed) {
    return busy == 0 ? 0 : periodCount(periodRun(0, firstPeriod(busy)) & ~closed);
}

/// Keeps the delay on each of these days to one period, and that of all of them to `allowed`.
claim::Formula delayFormula(ResourceIx person, int firstDay, int endDay, int allowed) {
    return [=](Logic& logic) {
        Facts delays;
        for (int day = firstDay; day < endDay; ++day) {
            Facts missed;
            for (const int period : openPeriods(logic.problem(), person, day))
                missed.push_back(logic.all({!logic.busy(person, day, periodsBefore(period + 1)),
                                            logic.busy(person, day, periodsFrom(period + 1))}));
            logic.requireCount(missed, {.max = 1});
            delays.push_back(logic.any(missed));
        }
        logic.requireCount(delays, {.max = allowed});
    };
}

void compileEarlyStart(RuleContext& context) {
    const int allowed = context.arguments()[arg::max].value_or(0);
    for (const Person& person : context.people()) {
        if (allowed == 0) {
            context.addDayTerms(
                person, [](PeriodMask busy, PeriodMask closed) { return periodsLate(busy, closed); },
                [&](int day) { context.claimFormula(delayFormula(person.resource, day, day + 1, 0)); });
            continue;
        }
        const auto lateOn = [resource = person.resource](const Board& board, int day) {
            const engine::RowIx row = board.problem().row(resource, day);
            return periodsLate(board.busy(row), closedPeriods(board, row));
        };
        const auto tooLate = [lateOn, allowed](const Board& board) {
            int total = 0;
            int lateDays = 0;
            for (int day = 0; day < board.problem().days; ++day) {
                const int late = lateOn(board, day);
                total += late;
                lateDays += late > 0 ? 1 : 0;
            }
            return total - std::min(lateDays, allowed);
        };
        context.addWeekTerm(person, Reads::BusyPeriods, tooLate,
                            [lateOn](const Board& board, int day) { return lateOn(board, day) > 0 ? wholeDay : 0; });
        context.claimFormula(delayFormula(person.resource, 0, context.days(), allowed));
    }
}

} // namespace

Family earlyStartFamily() {
    return {.kind = RuleKind::EarlyStart,
            .key = "early-start",
            .title = Text::later("Start early"),
            .help = Text::later(
                "A day with lessons begins in the first period that is neither a break nor unavailable. A wish "
                "costs its weight for each period of delay beyond what is allowed."),
            .covers = {Covers::Teachers, Covers::Classes},
            .parameters = {{arg::max, Text::later("Days that may begin one period later")}},
            .sentence = earlyStartSentence,
            .compile = compileEarlyStart};
}

} // namespace orario
