#include "core/rules/families/toolkit.h"

namespace orario {
namespace {

QString gapsSentence(const Wording& words) {
    const int max = words.arguments()[arg::max].value_or(0);
    if (max == 0)
        return Text::tr("%1 has no gaps").arg(words.subject());
    return (words.arguments()[arg::per] == Per::Day ? Text::tr("%1 has at most %n gap(s) a day", nullptr, max)
                                                    : Text::tr("%1 has at most %n gap(s) a week", nullptr, max))
        .arg(words.subject());
}

void compileGaps(RuleContext& context) {
    for (const Person& person : context.people()) {
        const ResourceIx resource = person.resource;
        const auto count = [resource](const Board& board, int day) {
            const engine::RowIx row = board.problem().row(resource, day);
            const PeriodMask busy = board.busy(row);
            return periodCount(engine::spanOf(busy) & ~busy & ~closedPeriods(board, row));
        };
        context.limitCount(person, Reads::BusyPeriods, count, [resource](Logic& logic, int day) {
            Facts gaps;
            for (const int period : openPeriods(logic.problem(), resource, day))
                gaps.push_back(logic.all({logic.busy(resource, day, periodsBefore(period)),
                                          !logic.busy(resource, day, onePeriod(period)),
                                          logic.busy(resource, day, periodsFrom(period + 1))}));
            return gaps;
        });
    }
}

} // namespace

Family gapsFamily() {
    return {.kind = RuleKind::Gaps,
            .key = "gaps",
            .title = Text::later("Gaps"),
            .help = Text::later(
                "Limits the free periods between the first and last lesson of a day. Breaks, and periods that "
                "must be free, are not gaps. A wish costs its weight for each gap too many."),
            .covers = {Covers::Teachers, Covers::Classes, Covers::Rooms},
            .parameters = {{arg::max, Text::later("Most gaps"), Need::Required}, parameters::per()},
            .sentence = gapsSentence,
            .compile = compileGaps};
}

} // namespace orario
