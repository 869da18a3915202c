// The repair solver. Most repairs are small, and the mending searches find them. For the rest, the default solver finds
// some feasible timetable, and the local search brings as much of it home as it can.

#include "core/solvers/automatic/automatic.h"
#include "core/solvers/registry.h"
#include "core/solvers/repair/mending.h"

namespace orario::solvers {
namespace {

constexpr std::int64_t effort = 1'000'000;

std::optional<engine::Solution> findDetour(Worker& outer, const Mending& mending) {
    constexpr std::int64_t mostSteps = 10'000'000;
    const Task task{.problem = &outer.problem(),
                    .start = mending.home,
                    .seed = outer.random().next(),
                    .abandoned = mending.interrupted};
    const Member best = seekFeasible(task, {.steps = mostSteps});
    return best.cost.feasible() ? std::optional(best.solution) : std::nullopt;
}

Mending mendingOf(Worker& worker) {
    return {.home = worker.start(),
            .interrupted = [&] { return !worker.nextStep(worker.best().value_or(engine::Cost{})); }};
}

Mended mendOnce(Worker& worker) {
    Mending mending = mendingOf(worker);
    const Mended mended = mend(worker.problem(), mending, worker.random(), effort);
    if (mended.open > 0)
        mending.detour = findDetour(worker, mending);
    return mending.detour ? mendByLocalSearch(worker.problem(), mending, worker.random(), effort / 2) : mended;
}

void repair(Worker& worker) {
    worker.offer(engine::State(worker.problem(), mendOnce(worker).solution));
}

/// On a tight school, what a try finds is much a matter of luck. The first is that of repair(), so this never does
/// worse.
void repairLonger(Worker& worker) {
    Mending homeward = mendingOf(worker);
    Mended best = mendOnce(worker);
    const auto keepBetter = [&](Mended other) {
        if (other.isBetterThan(best))
            best = std::move(other);
    };
    while ((best.open > 0 || best.distance > smallRepair) && !homeward.interrupted()) {
        keepBetter(mendOnce(worker));
        if (best.open > 0)
            continue;
        homeward.detour = best.solution;
        keepBetter(mendByLocalSearch(worker.problem(), homeward, worker.random(), effort));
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
