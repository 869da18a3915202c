// The grouping genetic algorithm of Lewis and Paechter, as Qaurooni describes it. The original opens extra slots for
// the lessons that do not fit. Here those stay unplaced, and their number measures the distance to feasibility.

#include "core/solvers/methods.h"
#include "core/solvers/population.h"
#include "core/solvers/qaurooni/grouping.h"
#include "core/solvers/qaurooni/operators.h"
#include "core/solvers/qaurooni/packing_evaluator.h"
#include "core/solvers/qaurooni/settings.h"

namespace orario::solvers {
namespace grouping {
namespace {

using namespace engine;

constexpr Setting populationSize = populationSetting({10}, 2);
constexpr Setting recombination = recombinationSetting({0.7});
constexpr Setting searchTries = wholeSetting(
    "local-search", {2}, {0, 1000}, translatable("Solvers", "Random moves tried in each child, for each lesson"));

void evolve(Worker& worker) {
    const Settings& settings = worker.settings();
    Random& random = worker.random();
    PackingEvaluator evaluator(worker);
    const Layout& layout = evaluator.layout();
    std::vector<CostedPacking> population;
    std::vector<Cost> costs;
    for (Packing packing = evaluator.first();
         std::ssize(population) < settings.whole(populationSize) && !worker.run().stopped();
         packing = Packing(layout)) {
        rebuild(packing, worker);
        evaluator.assess(population.emplace_back(packing));
        costs.push_back(population.back().cost);
    }
    while (evaluator.nextGeneration(population)) {
        for (std::size_t born = 0; born < population.size() && !worker.run().stopped(); ++born) {
            CostedPacking child = population[holdTournament(costs, 2, random)];
            if (random.chance(settings[recombination])) {
                const auto [first, last] =
                    std::minmax({random.below(layout.slotCount()), random.below(layout.slotCount())});
                evaluator.noteRepair(
                    injectSlots(child.packing, population[holdTournament(costs, 2, random)].packing, {first}, {last}));
                rebuild(child.packing, worker);
            }
            emptySlots(child.packing, settings.whole(slotMutation), random);
            rebuild(child.packing, worker);
            shuffleAndFill(child.packing, settings.whole(searchTries) * static_cast<int>(layout.lessons().size()),
                           worker);
            evaluator.assess(child);
            const auto worst = static_cast<std::size_t>(std::ranges::max_element(costs) - costs.begin());
            costs[worst] = child.cost;
            population[worst] = std::move(child);
        }
    }
}

} // namespace
} // namespace grouping

Solver groupingSolver() {
    using namespace grouping;
    return {"gga",
            translatable("Solvers", "Grouping genetic"),
            translatable("Solvers", "Breeds timetables without clashes by exchanging whole periods."),
            true,
            {populationSize, recombination, slotMutation, searchTries},
            evolve};
}

} // namespace orario::solvers
