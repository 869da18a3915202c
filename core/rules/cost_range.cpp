#include "core/rules/cost_range.h"

#include "core/model/school_index.h"
#include "core/rules/compilation.h"
#include "core/rules/measures.h"

namespace orario {
namespace {

/// About a ninth of what a cost can hold, which leaves room for the sums and multiples that searches and bounds take.
constexpr double mostSoftCost = 1e18;

/// What the rule asks for can be out of all proportion to the school, and all of it can be missing.
int mostAskedFor(const Origin& origin, const SchoolIndex& index) {
    const Rule& rule = index[origin.rule.value_or(RuleId{})];
    return rule.kind == RuleKind::TargetLoad ? index[std::get<TeacherId>(origin.who)].targetLoad.value_or(0)
                                             : rule.arguments.min.value_or(0);
}

/// A generous estimate. A term counts periods, lessons or what is missing, or sums such a count over pairs of lessons.
double worstAmount(const engine::Problem& problem, const engine::Term& term, double watched, int askedFor) {
    if (term.flat)
        return 1;
    const double users =
        term.watchedRows.empty()
            ? watched
            : static_cast<double>(problem.resources[problem.resourceOf(term.watchedRows.front())].users.size());
    const double ofPairs = watched * (watched - 1) / 2 * (std::max(problem.days, problem.periods) + askedFor);
    return std::min<double>(mostAmount, std::max(ofPairs, (problem.days * problem.periods) + askedFor + users));
}

} // namespace

void keepCostsInRange(Compilation& compilation, const SchoolIndex& index) {
    engine::Problem& problem = compilation.problem;
    engine::Table<engine::TermIx, int> watched(problem.terms.size());
    for (const engine::Event& event : problem.events)
        for (const std::vector<engine::TermIx>* terms : {&event.timeWatchers, &event.roomWatchers})
            for (const engine::TermIx term : *terms)
                ++watched[term];

    std::vector<std::pair<Cost*, double>> wishes;
    double worstTotal = 0;
    for (const engine::TermIx wish : problem.terms.indices()) {
        engine::Term& term = problem.terms[wish];
        if (!term.unit.feasible())
            continue;
        const double worst =
            worstAmount(problem, term, watched[wish], mostAskedFor(compilation.termOrigins[wish], index));
        wishes.emplace_back(&term.unit, worst);
        worstTotal += worst * static_cast<double>(term.unit.soft);
    }
    if (worstTotal <= mostSoftCost)
        return;
    const double share = mostSoftCost / static_cast<double>(wishes.size());
    for (const auto& [unit, worst] : wishes)
        unit->soft = std::min(unit->soft, static_cast<std::int64_t>(std::ceil(share / worst)));
}

} // namespace orario
