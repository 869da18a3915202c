#include "core/rules/families/toolkit.h"

namespace orario {
namespace {

QString apartSentence(const Wording& words) {
    if (!words.arguments()[arg::min] && !words.arguments()[arg::max])
        return Text::tr("Lessons of %1 do not overlap").arg(words.subject());
    return Text::tr("Lessons of %1 that share a day have %2 between them")
        .arg(words.subject(), words.bounds(Wording::periods));
}

void compileApart(RuleContext& context) {
    const bool overlapOnly = !context.arguments()[arg::min] && !context.arguments()[arg::max];
    const auto offBounds = [min = context.arguments()[arg::min], max = context.max()](const Placed& one,
                                                                                      const Placed& other) {
        const int between = one.start <= other.start ? other.start - one.end : one.start - other.end;
        return one.day == other.day ? excess(min.value_or(between), between) + excess(between, max) : 0;
    };
    const auto overlap = [](const Placed& one, const Placed& other) {
        return one.day == other.day ? periodCount(one.periods() & other.periods()) : 0;
    };
    for (const EventGroup& group : context.groups(2)) {
        if (!overlapOnly)
            context.addPairTerm(context.charge(), group, offBounds);
        else if (context.rule().isMust())
            // As a resource of their own, the lessons push each other aside in a chain.
            context.builder().addTally(group, context.charge().origin, true);
        else
            context.addPairTerm(context.charge(), group, overlap);
    }
}

} // namespace

Family apartFamily() {
    return {.kind = RuleKind::Apart,
            .key = "apart",
            .title = Text::later("Apart within a day"),
            .help = Text::later(
                "Bounds the periods between lessons on the same day, breaks included. Without bounds, the lessons "
                "do not overlap. A wish costs its weight for each pair and each period that it is off."),
            .covers = {Covers::Lessons},
            .parameters = {{arg::min, Text::later("Fewest periods between")},
                           {arg::max, Text::later("Most periods between")}},
            .checks = {checks::minWithinMax, checks::twoLessonsToCompare},
            .sentence = apartSentence,
            .compile = compileApart};
}

} // namespace orario
