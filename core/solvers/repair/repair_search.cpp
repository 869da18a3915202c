#include "core/solvers/repair/repair_search.h"

namespace orario::solvers {

std::int64_t RepairTask::openAmount(const engine::State& state) const {
    if (tolerated.size() == 0)
        return state.cost().hard;
    std::int64_t total = 0;
    for (const engine::FaultIx fault : state.hardFaults())
        total += excessOf(fault, state);
    return total;
}

int RepairTask::distanceOf(const engine::Solution& solution, const engine::Problem& problem) const {
    int distance = 0;
    for (const engine::EventIx event : solution.indices())
        distance += !problem.events[event].owner.valid() && solution[event] != home[event] ? 1 : 0;
    return distance;
}

RepairResult findNearestRepair(const engine::Problem& problem, const RepairTask& task, engine::Random& random,
                               std::int64_t effort) {
    constexpr int quickShare = 10;
    constexpr int deepestQuickSearch = 8;
    if (std::optional<RepairResult> quick = repairExactly(problem, task, deepestQuickSearch, effort / quickShare))
        return std::move(*quick);
    const RepairResult searched = repairByLocalSearch(problem, task, random, effort);
    return searched.open > 0 ? searched
                             : repairExactly(problem, task, searched.distance, effort / 4).value_or(searched);
}

} // namespace orario::solvers
