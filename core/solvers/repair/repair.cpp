// The repair solver. Most repairs are small, and the mending searches find them. For the rest, the default solver finds
// some feasible timetable, and the local search brings as much of it home as it can.

#include "core/solvers/automatic/automatic.h"
#include "core/solvers/registry.h"
#include "core/solvers/repair/mending.h"

namespace orario::solvers {
namespace {

std::optional<engine::Solution> findDetour(Worker& outer, const Mending& mending) {
    constexpr std::int64_t mostSteps = 10'000'000;
    const Task task{.problem = &outer.problem(),
                    .start = mending.home,
                    .seed = outer.random().next(),
                    .abandoned = mending.interrupted};
    const Member best = seekFeasible(task, {.steps = mostSteps});
    return best.cost.feasible() ? std::optional(best.solution) : std::nullopt;
}

void repair(Worker& worker) {
    constexpr std::int64_t effort = 1'000'000;
    Mending mending{.home = worker.start(),
                    .interrupted = [&] { return !worker.nextStep(worker.best().value_or(engine::Cost{})); }};
    Mended mended = mend(worker.problem(), mending, worker.random(), effort);
    if (mended.open > 0)
        mending.detour = findDetour(worker, mending);
    if (mending.detour)
        mended = mendByLocalSearch(worker.problem(), mending, worker.random(), effort / 2);
    worker.offer(engine::State(worker.problem(), mended.solution));
}

} // namespace

Solver repairSolver() {
    return {"repair",
            translatable("Solvers", "Repair"),
            translatable("Solvers", "Mends every broken must, and moves as few lessons as it can."),
            false,
            {},
            repair};
}

} // namespace orario::solvers
