// The repair solver. Most repairs are small, and the exact and local searches find them. For the rest, the default
// solver finds some feasible timetable, and the local search moves as many lessons as it can back to where they were.

#include "core/solvers/automatic/automatic.h"
#include "core/solvers/registry.h"
#include "core/solvers/repair/repair_search.h"

namespace orario::solvers {
namespace {

constexpr std::int64_t effort = 1'000'000;

std::optional<engine::Solution> findDetour(Worker& outer, const RepairTask& task) {
    constexpr std::int64_t mostSteps = 10'000'000;
    const Task search{
        .problem = &outer.problem(), .start = task.home, .seed = outer.random().next(), .abandoned = task.interrupted};
    const Member best = seekFeasible(search, {.steps = mostSteps});
    return best.cost.feasible() ? std::optional(best.solution) : std::nullopt;
}

RepairTask repairTaskOf(Worker& worker) {
    return {.home = worker.start(),
            .interrupted = [&] { return !worker.nextStep(worker.best().value_or(engine::Cost{})); }};
}

RepairResult repairOnce(Worker& worker) {
    RepairTask task = repairTaskOf(worker);
    const RepairResult mended = findNearestRepair(worker.problem(), task, worker.random(), effort);
    if (mended.open > 0)
        task.detour = findDetour(worker, task);
    return task.detour ? repairByLocalSearch(worker.problem(), task, worker.random(), effort / 2) : mended;
}

void repair(Worker& worker) {
    worker.offer(engine::State(worker.problem(), repairOnce(worker).solution));
}

/// Tries again and again, since on a tight school the result depends much on luck. The first try is the same as
/// repair()'s, so this never does worse.
void repairLonger(Worker& worker) {
    RepairTask homeward = repairTaskOf(worker);
    RepairResult best = repairOnce(worker);
    const auto keepBetter = [&](RepairResult other) {
        if (other.isBetterThan(best))
            best = std::move(other);
    };
    while ((best.open > 0 || best.distance > smallRepair) && !homeward.interrupted()) {
        keepBetter(repairOnce(worker));
        if (best.open > 0)
            continue;
        homeward.detour = best.solution;
        keepBetter(repairByLocalSearch(worker.problem(), homeward, worker.random(), effort));
    }
    worker.offer(engine::State(worker.problem(), best.solution));
}

} // namespace

Solver repairSolver(RepairLength length) {
    return {"repair",
            translatable("Solvers", "Repair"),
            translatable("Solvers", "Mends every broken must, and moves as few lessons as it can."),
            false,
            {},
            length == RepairLength::Quick ? repair : repairLonger};
}

} // namespace orario::solvers
