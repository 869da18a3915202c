#include "core/rules/families/toolkit.h"

namespace orario {
namespace {

QString spanSentence(const Wording& words) {
    return (words.arguments().oneLongerDay ? Text::tr("%1 has days that span %2, and on one day a period more")
                                           : Text::tr("%1 has days that span %2"))
        .arg(words.subject(), words.bounds(Wording::periods));
}

void compileSpan(RuleContext& context) {
    const auto overrun = [max = context.max()](PeriodMask busy, PeriodMask /*closed*/ = 0) {
        return excess(periodCount(engine::spanOf(busy)), max);
    };
    for (const Person& person : context.people()) {
        if (!context.arguments().oneLongerDay) {
            context.addDayTerms(person, overrun);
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
    }
}

} // namespace

Family spanFamily() {
    return {RuleKind::Span,
            "span",
            Text::later("Length of the day"),
            Text::later("Limits the periods from the start of a day's first lesson to the end of its last, gaps and "
                        "breaks included. A wish costs its weight for each period too many."),
            {Covers::Teachers, Covers::Classes},
            {parameters::max(Text::later("Most periods"), Need::Required),
             {"oneLongerDay", Text::later("One day may be a period longer"), &RuleArguments::oneLongerDay}},
            spanSentence,
            compileSpan};
}

} // namespace orario
