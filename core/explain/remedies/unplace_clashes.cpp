#include "core/explain/remedies/unplace_clashes.h"

#include "core/engine/state.h"

namespace orario::explain {
namespace {

std::vector<engine::Change> unplacing(const engine::State& state, engine::EventIx culprit) {
    const engine::Problem& problem = state.problem();
    const engine::EventIx lesson = problem.events[culprit].owner.valid() ? problem.events[culprit].owner : culprit;
    std::vector<engine::Change> changes;
    if (problem.events[lesson].starts.size() > 1) {
        changes.push_back({lesson, {.teacher = state.solution()[lesson].teacher}});
        for (const engine::EventIx companion : problem.events[lesson].companions)
            changes.push_back({companion, {}});
    }
    return changes;
}

bool mendByUnplacing(engine::State& state, engine::FaultIx fault) {
    std::vector<engine::EventIx> culprits;
    state.blame(fault, culprits);
    engine::Cost least{state.problem().isClash(fault) ? 1 : 0, std::numeric_limits<std::int64_t>::min()};
    std::vector<engine::Change> best;
    for (const engine::EventIx culprit : culprits) {
        std::vector<engine::Change> changes = unplacing(state, culprit);
        if (const engine::Cost change = state.evaluate(changes); !changes.empty() && change < least) {
            least = change;
            best = std::move(changes);
        }
    }
    state.apply(best);
    return !best.empty();
}

} // namespace

engine::Solution unplaceClashes(const engine::Problem& problem, const engine::Solution& solution) {
    engine::State state(problem, solution);
    for (const engine::FaultIx fault : std::vector(state.hardFaults()))
        for (bool mended = true; mended;)
            mended = state.amountOf(fault) > 0 && mendByUnplacing(state, fault);
    return state.solution();
}

} // namespace orario::explain
