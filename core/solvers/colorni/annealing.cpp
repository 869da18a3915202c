// Simulated annealing as Colorni, Dorigo and Maniezzo compare it: when it freezes, it is reheated or relaxed.

#include "core/solvers/colorni/cooling.h"
#include "core/solvers/colorni/moves.h"
#include "core/solvers/colorni/relaxation.h"
#include "core/solvers/methods.h"

namespace orario::solvers {
namespace annealing {
namespace {

using namespace engine;

constexpr Setting temperature = realSetting("temperature", {1, 10}, {0.001, 10'000},
                                            translatable("Solvers", "First temperature, in typical wishes"));
constexpr Setting coolingRate =
    realSetting("cooling", {0.9}, {0.01, 0.9999},
                translatable("Solvers", "What the temperature is multiplied by after each plateau"));
constexpr Setting plateau = wholeSetting("plateau", {300, 100}, {1, 10'000},
                                         translatable("Solvers", "Steps at each temperature, for each lesson"));
constexpr Setting mustCost = realSetting("must-cost", {6, 1000}, {0.01, 10'000},
                                         translatable("Solvers", "Cost of a broken must, in typical wishes"));
constexpr Setting reheat = switchSetting(
    "reheat", {1, 0}, translatable("Solvers", "1 goes back to the first temperature when the search is frozen"));
constexpr Setting relaxedSteps = relaxedStepsSetting({0, 20'000});

void anneal(Worker& worker) {
    const Settings& settings = worker.settings();
    const Problem& problem = worker.problem();
    const double perPoint = 1 / typicalWish(problem);
    const Penalties strict(problem, settings[mustCost], perPoint);
    Relaxation relaxation({problem, settings[relaxedCostSetting], perPoint}, settings.whole(relaxedSteps));
    Cooling cooling({settings[temperature], settings[coolingRate], settings.whole(plateau) * problem.events.size(),
                     settings.isOn(reheat)});
    State state(problem, worker.start());
    RandomMoves moves(state, worker);
    placeFirst(state, strict, worker);
    while (!moves.isEmpty() && worker.nextStep(state.cost())) {
        const Cost before = state.cost();
        const Penalties& penalties = relaxation.nextStep() ? relaxation.penalties() : strict;
        const double limit = -cooling.temperature() * std::log(worker.random().fraction());
        if (const Move move = moves.draw(penalties, limit); !move.empty() && state.tryApply(move, penalties, limit))
            worker.offer(state);
        if (!relaxation.isOn() && cooling.count(state.cost() != before))
            relaxation.begin();
    }
}

} // namespace
} // namespace annealing

Solver annealingSolver() {
    using namespace annealing;
    return {"sa",
            translatable("Solvers", "Simulated annealing"),
            translatable("Solvers", "Accepts ever fewer worsening moves, and is reheated or relaxed when it freezes."),
            false,
            {temperature, coolingRate, plateau, mustCost, reheat, relaxedSteps, relaxedCostSetting, chainsSetting},
            anneal};
}

} // namespace orario::solvers
