#include "core/rules/families/together.h"

#include "core/rules/families/toolkit.h"

namespace orario {
namespace {

QString togetherSentence(const Wording& words) {
    const Same same = words.arguments()[arg::same];
    if (same == Same::Time)
        return Text::tr("Lessons of %1 start at the same time").arg(words.subject());
    return (same == Same::Day ? Text::tr("Lessons of %1 are on the same day")
                              : Text::tr("Lessons of %1 start in the same period of their days"))
        .arg(words.subject());
}

Tie tieFor(Same same) {
    if (same == Same::Time)
        return Tie::SameStart;
    return same == Same::Day ? Tie::SameDay : Tie::SamePeriod;
}

void compileTogether(RuleContext& context) {
    const Same same = context.arguments()[arg::same];
    for (const EventGroup& group : context.groups(2)) {
        context.addPairTerm(context.charge(), group, [same](const Placed& one, const Placed& other) {
            return (same != Same::Period && one.day != other.day) || (same != Same::Day && one.start != other.start)
                       ? 1
                       : 0;
        });
        context.tieTogether(group, tieFor(same));
    }
}

} // namespace

Family togetherFamily() {
    return {.kind = RuleKind::Together,
            .key = "together",
            .title = Text::later("Same time, day or period"),
            .help = Text::later(
                "Lessons start together, or on one day, or in the same period of their days. A wish costs its "
                "weight for each pair that differs."),
            .covers = {Covers::Lessons},
            .parameters = {{arg::same,
                            Text::later("What they share"),
                            {{"time", Text::later("day and period")},
                             {"day", Text::later("day")},
                             {"period", Text::later("period")}}}},
            .checks = {checks::twoLessonsToCompare},
            .sentence = togetherSentence,
            .compile = compileTogether};
}

} // namespace orario
