#include "core/rules/families/tag_gap.h"

#include "core/rules/families/toolkit.h"

namespace orario {
namespace {

QString tagGapSentence(const Wording& words) {
    const auto name = [&](std::optional<TagId> tag) { return tag ? words.index()[*tag].name : QString(); };
    return Text::tr("%1 has %2 between a lesson tagged %3 and a later one tagged %4")
        .arg(words.subject(), words.bounds(Wording::periods), name(words.arguments()[arg::tag]),
             name(words.arguments()[arg::secondTag]));
}

int tooSoon(PeriodMask first, PeriodMask second, int pause) {
    int count = 0;
    for (PeriodMask left = second & ~first; left != 0; left &= left - 1) {
        const int period = firstPeriod(left);
        const int lastEnd = endPeriod((first | second) & periodRun(0, period));
        if (lastEnd > 0 && engine::hasPeriod(first, lastEnd - 1) && period - lastEnd < pause)
            ++count;
    }
    return count;
}

claim::Formula tagGapFormula(ResourceIx first, ResourceIx second, int day, int pause) {
    return [=](Logic& logic) {
        for (int later = 1; later < logic.problem().periods; ++later) {
            for (int earlier = excess(later, pause); earlier < later; ++earlier) {
                const PeriodMask between = periodsFrom(earlier + 1) & periodsBefore(later);
                logic.requireAny(
                    {!logic.busy(first, day, onePeriod(earlier)), !logic.busy(second, day, onePeriod(later)),
                     logic.busy(first, day, between | onePeriod(later)), logic.busy(second, day, between)});
            }
        }
    };
}

void compileTagGap(RuleContext& context) {
    for (const Person& person : context.people()) {
        const ResourceIx first = context.builder().filtered(person.resource, context.arguments()[arg::tag], false);
        const ResourceIx second =
            context.builder().filtered(person.resource, context.arguments()[arg::secondTag], false);
        if (context.problem().resources[first].users.empty() || context.problem().resources[second].users.empty())
            continue;
        for (int day = 0; day < context.days(); ++day) {
            const auto amount = [=, pause = context.min()](const Board& board) {
                return tooSoon(board.busy(first, day), board.busy(second, day), pause);
            };
            context.builder().watchMask(context.addDayTerm(person.through(second), day, Reads::BusyPeriods, amount),
                                        first, day);
            context.claimFormula(tagGapFormula(first, second, day, context.min()));
        }
    }
}

std::optional<Flaw> tagsDiffer(const Rule& rule, const SchoolIndex& /*index*/) {
    if (rule.arguments[arg::tag] != rule.arguments[arg::secondTag])
        return {};
    return asksNothing(Text::tr("it needs two different tags"));
}

} // namespace

Family tagGapFamily() {
    return {.kind = RuleKind::TagGap,
            .key = "tag-gap",
            .title = Text::later("Pause between two kinds of lesson"),
            .help =
                Text::later("Keeps periods, free or not, between a lesson with the first tag and the next one that day "
                            "with the second. A wish costs its weight each time there are too few."),
            .covers = {Covers::Teachers, Covers::Classes},
            .parameters = {{arg::tag, Text::later("Tag of the earlier lesson"), Need::Required},
                           {arg::secondTag, Text::later("Tag of the later lesson"), Need::Required},
                           {arg::min, Text::later("Fewest periods between them"), Need::Required}},
            .checks = {checks::minAboveZero, tagsDiffer},
            .sentence = tagGapSentence,
            .compile = compileTagGap};
}

} // namespace orario
