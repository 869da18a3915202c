#include "core/rules/families/span.h"

#include "core/rules/families/toolkit.h"

namespace orario {
namespace {

QString spanSentence(const Wording& words) {
    return (words.arguments()[arg::oneLongerDay] ? Text::tr("%1 has days that span %2, and on one day a period more")
                                                 : Text::tr("%1 has days that span %2"))
        .arg(words.subject(), words.bounds(Wording::periods));
}

Fact spansMore(Logic& logic, ResourceIx person, int day, int max) {
    Facts ways;
    for (int first = 0; first + max < logic.problem().periods; ++first)
        ways.push_back(
            logic.all({logic.busy(person, day, onePeriod(first)), logic.busy(person, day, periodsFrom(first + max))}));
    return logic.any(ways);
}

void compileSpan(RuleContext& context) {
    const auto overrun = [max = context.max()](PeriodMask busy, PeriodMask /*closed*/ = 0) {
        return excess(periodCount(engine::spanOf(busy)), max);
    };
    for (const Person& person : context.people()) {
        if (!context.arguments()[arg::oneLongerDay]) {
            context.addDayTerms(person, overrun, [&](int day) {
                context.claimCount(person, context.week(wholeDay, day), {.max = context.max()});
                context.claimFormula([day, max = context.max(), resource = person.resource](Logic& logic) {
                    logic.requireAny({!spansMore(logic, resource, day, max)});
                });
            });
            continue;
        }
        const auto overrunOn = [overrun, resource = person.resource](const Board& board, int day) {
            return overrun(board.busy(resource, day));
        };
        const auto beyondOne = [overrunOn](const Board& board) {
            int total = 0;
            for (int day = 0; day < board.problem().days; ++day)
                total += overrunOn(board, day);
            return excess(total, 1);
        };
        context.addWeekTerm(person, Reads::BusyPeriods, beyondOne, [overrunOn](const Board& board, int day) {
            return overrunOn(board, day) > 0 ? wholeDay : 0;
        });
        context.claimFormula([max = context.max(), resource = person.resource](Logic& logic) {
            Facts overruns;
            for (int day = 0; day < logic.problem().days; ++day)
                append(overruns, {spansMore(logic, resource, day, max), spansMore(logic, resource, day, max + 1)});
            logic.requireCount(overruns, {.max = 1});
        });
    }
}

} // namespace

Family spanFamily() {
    return {.kind = RuleKind::Span,
            .key = "span",
            .title = Text::later("Length of the day"),
            .help = Text::later(
                "Limits the periods from the start of a day's first lesson to the end of its last, gaps and "
                "breaks included. A wish costs its weight for each period too many."),
            .covers = {Covers::Teachers, Covers::Classes},
            .parameters = {{arg::max, Text::later("Most periods"), Need::Required},
                           {arg::oneLongerDay, Text::later("One day may be a period longer")}},
            .sentence = spanSentence,
            .compile = compileSpan};
}

} // namespace orario
