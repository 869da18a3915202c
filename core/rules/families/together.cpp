#include "core/rules/families/toolkit.h"

namespace orario {
namespace {

QString togetherSentence(const Wording& words) {
    const Same same = words.arguments().same;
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
    const Same same = context.arguments().same;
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
    return {RuleKind::Together,
            "together",
            Text::later("Same time, day or period"),
            Text::later("Lessons start together, or on one day, or in the same period of their days. A wish costs its "
                        "weight for each pair that differs."),
            {Covers::Lessons},
            {{"same", Text::later("What they share"),
              choiceOf<&RuleArguments::same>({{"time", Text::later("day and period")},
                                              {"day", Text::later("day")},
                                              {"period", Text::later("period")}})}},
            togetherSentence,
            compileTogether};
}

} // namespace orario
