#include "core/rules/cost_range.h"

#include "core/engine/watched_events.h"
#include "core/model/school_index.h"
#include "core/rules/compilation.h"
#include "core/rules/measures.h"
#include "core/rules/parameters.h"

namespace orario {
namespace {

/// About a ninth of what a cost can hold, which leaves room for the sums and multiples that searches and bounds take.
constexpr double mostSoftCost = 1e18;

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

/// Calls `visit(unit, worst)` for each term of a wish, with its worstAmount().
template <class Visit>
void forEachWish(Compilation& compilation, const SchoolIndex& index, const engine::Table<engine::TermIx, int>& watched,
                 const Visit& visit) {
    // A rule's terms follow each other, so it is looked up once for all of them.
    const Rule* rule = nullptr;
    decltype(Family::mostAskedFor) mostAskedFor = nullptr;
    int min = 0;
    for (const engine::TermIx wish : compilation.problem.terms.indices()) {
        const engine::Term& term = compilation.problem.terms[wish];
        if (!term.unit.feasible())
            continue;
        const Origin& origin = compilation.termOrigins[wish];
        if (rule == nullptr || rule->id != origin.rule) {
            rule = &index[origin.rule.value_or(RuleId{})];
            mostAskedFor = familyOf(rule->kind).mostAskedFor;
            min = rule->arguments[arg::min].value_or(0);
        }
        const int askedFor = mostAskedFor == nullptr ? min : mostAskedFor(origin, index);
        visit(compilation.problem.terms[wish].unit, worstAmount(compilation.problem, term, watched[wish], askedFor));
    }
}

} // namespace

void keepCostsInRange(Compilation& compilation, const SchoolIndex& index) {
    const engine::Problem& problem = compilation.problem;
    if (std::ranges::all_of(index.school().rules, &Rule::isMust))
        return;
    engine::Table<engine::TermIx, int> watched(problem.terms.size());
    engine::forEachWatch(problem, [&](engine::TermIx term, EventIx /*event*/) { ++watched[term]; });

    double wishes = 0;
    double worstTotal = 0;
    forEachWish(compilation, index, watched, [&](Cost unit, double worst) {
        ++wishes;
        worstTotal += worst * static_cast<double>(unit.soft);
    });
    if (worstTotal <= mostSoftCost)
        return;
    forEachWish(compilation, index, watched, [share = mostSoftCost / wishes](Cost& unit, double worst) {
        unit.soft = std::min(unit.soft, static_cast<std::int64_t>(std::ceil(share / worst)));
    });
}

} // namespace orario
