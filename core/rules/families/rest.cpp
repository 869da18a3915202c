#include "core/rules/families/rest.h"

#include "core/rules/families/toolkit.h"

namespace orario {
namespace {

QString restSentence(const Wording& words) {
    return (words.arguments()[arg::circular]
                ? Text::tr("%1 rests for %2 between days, and from the last day to the first")
                : Text::tr("%1 rests for %2 between days"))
        .arg(words.subject(), words.bounds(Wording::periods));
}

void compileRest(RuleContext& context) {
    const int nights = context.days() - (context.arguments()[arg::circular] ? 0 : 1);
    for (const Person& person : context.people()) {
        for (int day = 0; day < nights; ++day) {
            const int next = (day + 1) % context.days();
            const auto missed = [day, next, min = context.min(), resource = person.resource](const Board& board) {
                const PeriodMask evening = board.busy(resource, day);
                const PeriodMask morning = board.busy(resource, next);
                if (evening == 0 || morning == 0)
                    return 0;
                return excess(min, board.problem().periods - endPeriod(evening) + firstPeriod(morning));
            };
            const auto bothDays = [day, next](const Board&, int other) {
                return other == day || other == next ? wholeDay : 0;
            };
            const engine::TermIx term = context.builder().addTerm(
                context.chargeOn(person, day), measure<ResourceMeasure>(person.resource, missed, bothDays));
            context.claimFormula([day, next, min = context.min(), resource = person.resource](Logic& logic) {
                const int periods = logic.problem().periods;
                for (int end = 1; end <= periods; ++end)
                    logic.requireAny({!logic.busy(resource, day, onePeriod(end - 1)),
                                      !logic.busy(resource, next, periodsBefore(min - periods + end))});
            });
            context.builder().watchMask(term, person.resource, day);
            context.builder().watchMask(term, person.resource, next);
        }
    }
}

} // namespace

Family restFamily() {
    return {.kind = RuleKind::Rest,
            .key = "rest",
            .title = Text::later("Rest between days"),
            .help = Text::later(
                "Counts the periods after a day's last lesson and before the next day's first. A wish costs "
                "its weight for each period that is missing."),
            .covers = {Covers::Teachers, Covers::Classes},
            .parameters = {{arg::min, Text::later("Fewest periods of rest"), Need::Required},
                           {arg::circular, Text::later("The first day follows the last")}},
            .checks = {checks::minAboveZero},
            .sentence = restSentence,
            .compile = compileRest};
}

} // namespace orario
