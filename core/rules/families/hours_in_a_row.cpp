#include "core/rules/families/hours_in_a_row.h"

#include "core/rules/families/toolkit.h"

namespace orario {
namespace {

QString hoursInARowSentence(const Wording& words) {
    return words.qualified(Text::tr("%1 has %2 in a row").arg(words.subject(), words.bounds(Wording::periods)));
}

claim::Formula pauseFormula(ResourceIx person, int day, int max) {
    return [=](Logic& logic) {
        for (int last = max; last < logic.problem().periods; ++last) {
            Facts pauses;
            for (int period = last - max; period <= last; ++period)
                pauses.push_back(!logic.busy(person, day, onePeriod(period)));
            logic.requireAny(pauses);
        }
    };
}

void compileHoursInARow(RuleContext& context) {
    const int max = std::min(context.max(), context.problem().periods);
    const auto tooLong = [max, eachPeriod = context.rule().isMust() || context.arguments()[arg::eachPeriod]](
                             PeriodMask busy, PeriodMask /*closed*/) {
        PeriodMask pastTheLimit = busy;
        for (int period = 0; period < max; ++period)
            pastTheLimit &= pastTheLimit << 1U;
        return periodCount(eachPeriod ? pastTheLimit : pastTheLimit & ~(pastTheLimit << 1U));
    };
    for (const Person& person : context.filteredPeople())
        context.addDayTerms(person, tooLong,
                            [&](int day) { context.claimFormula(pauseFormula(person.resource, day, max)); });
}

} // namespace

Family hoursInARowFamily() {
    return {.kind = RuleKind::HoursInARow,
            .key = "hours-in-a-row",
            .title = Text::later("Hours in a row"),
            .help = Text::later(
                "Limits how many periods follow each other without a free period or a break. A wish costs its "
                "weight for each run that is too long, or for each period too many."),
            .covers = {Covers::Teachers, Covers::Classes},
            .parameters = {{arg::max, Text::later("Most periods in a row"), Need::Required},
                           {arg::eachPeriod, Text::later("A wish counts each period too many")},
                           parameters::tag(),
                           parameters::teachingOnly()},
            .sentence = hoursInARowSentence,
            .compile = compileHoursInARow};
}

} // namespace orario
