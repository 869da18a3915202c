#include "core/rules/families/toolkit.h"

namespace orario {
namespace {

QString targetLoadSentence(const Wording& words) {
    const int leeway = words.arguments()[arg::max].value_or(0);
    return words.qualified((leeway == 0 ? Text::tr("%1 has their target load")
                                        : Text::tr("%1 is within %n period(s) of their target load", nullptr, leeway))
                               .arg(words.subject()));
}

void compileTargetLoad(RuleContext& context) {
    for (const Person& person : context.filteredPeople()) {
        const std::optional<int>& load =
            context.builder().index()[std::get<TeacherId>(person.charge.origin.who)].targetLoad;
        if (!load)
            continue;
        const int leeway = context.arguments()[arg::max].value_or(0);
        const auto offTarget = [target = *load, leeway, resource = person.resource](const Board& board) {
            return excess(std::abs(weeklyPeriods(board, resource) - target), leeway);
        };
        context.addWeekTerm(person, Reads::BusyPeriods, offTarget, anyLesson);
        context.claimCount(person, context.week(wholeDay), {*load - leeway, *load + leeway});
    }
}

int targetOf(const Origin& term, const SchoolIndex& index) {
    return index[std::get<TeacherId>(term.who)].targetLoad.value_or(0);
}

} // namespace

Family targetLoadFamily() {
    return {.kind = RuleKind::TargetLoad,
            .key = "target-load",
            .title = Text::later("Target load"),
            .help = Text::later(
                "Keeps a teacher's periods a week near their target, which matters where the solver picks teachers. "
                "Teachers without a target are left out. A wish costs its weight for each period beyond the leeway."),
            .covers = {Covers::Teachers},
            .parameters = {{arg::max, Text::later("Leeway in periods, either way")}, parameters::teachingOnly()},
            .sentence = targetLoadSentence,
            .compile = compileTargetLoad,
            .mostAskedFor = targetOf};
}

} // namespace orario
