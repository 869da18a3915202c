#include "core/rules/families/toolkit.h"

namespace orario {
namespace {

QString tagGapSentence(const Wording& words) {
    const auto name = [&](std::optional<TagId> tag) { return tag ? words.index()[*tag].name : QString(); };
    return Text::tr("%1 has %2 between a lesson tagged %3 and a later one tagged %4")
        .arg(words.subject(), words.bounds(Wording::periods), name(words.arguments().tag),
             name(words.arguments().secondTag));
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
        const ResourceIx first = context.builder().filtered(person.resource, context.arguments().tag, false);
        const ResourceIx second = context.builder().filtered(person.resource, context.arguments().secondTag, false);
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

} // namespace

Family tagGapFamily() {
    return {RuleKind::TagGap,
            "tag-gap",
            Text::later("Pause between two kinds of lesson"),
            Text::later("Keeps periods, free or not, between a lesson with the first tag and the next one that day "
                        "with the second. A wish costs its weight each time there are too few."),
            {Covers::Teachers, Covers::Classes},
            {{"tag", Text::later("Tag of the earlier lesson"), &RuleArguments::tag, Need::Required},
             {"secondTag", Text::later("Tag of the later lesson"), &RuleArguments::secondTag, Need::Required},
             parameters::min(Text::later("Fewest periods between them"), Need::Required)},
            tagGapSentence,
            compileTagGap};
}

} // namespace orario
