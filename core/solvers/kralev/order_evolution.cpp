// Kralev's genetic and memetic algorithms. They evolve the order in which the lessons are placed, and differ only in
// how a lesson's start is chosen.

#include "core/solvers/kralev/orders.h"
#include "core/solvers/methods.h"
#include "core/solvers/population.h"
#include "core/solvers/setting_table.h"

namespace orario::solvers {
namespace kralev {
namespace {

constexpr Setting populationSize = populationSetting({24}, 4);
constexpr Setting mutationShare = chanceSetting(
    "mutation", {0.5, 0.1}, translatable("Solvers", "Share of the children in which two lessons change places"));
constexpr Setting patience = wholeSetting(
    "patience", {200, 5}, {1, 1e9}, translatable("Solvers", "Generations without progress after which the run ends"));

struct Ordered : Member {
    Order order;
};

/// As many children as parents, from pairs formed at random.
std::vector<Order> childrenOf(std::span<const Ordered> parents, double mutated, engine::Random& random) {
    std::vector<const Order*> mates;
    for (const Ordered& parent : parents)
        mates.push_back(&parent.order);
    random.shuffle(mates);
    std::vector<Order> children;
    for (std::size_t pair = 0; pair < mates.size(); pair += 2) {
        const Order& mother = *mates[pair];
        const Order& father = *mates[(pair + 1) % mates.size()];
        const auto [first, last] = std::minmax({random.positionIn(mother), random.positionIn(mother)});
        children.push_back(crossOrders(mother, father, first, last));
        children.push_back(crossOrders(father, mother, first, last));
    }
    random.shuffle(children);
    const auto mutants = static_cast<std::size_t>(std::ceil(mutated * static_cast<double>(children.size())));
    for (Order& child : std::span(children).first(mutants))
        mutateOrder(child, random);
    return children;
}

void evolve(Worker& worker, OrderDecoder::Fit fit) {
    const Settings& settings = worker.settings();
    const auto size = static_cast<std::size_t>(settings.whole(populationSize));
    worker.offer(engine::State(worker.problem(), worker.start()));
    OrderDecoder decoder(worker, fit);
    std::vector<Ordered> population;
    const auto admit = [&](const Order& order) {
        const engine::State& state = decoder.decode(order);
        worker.offer(state);
        population.push_back({{state.solution(), state.cost()}, order});
    };
    for (Order order = decoder.lessons(); population.size() < size && !worker.run().stopped(); admit(order))
        worker.random().shuffle(order);

    std::ranges::stable_sort(population, {}, &Member::cost);
    for (int stalled = 0;
         !decoder.lessons().empty() && stalled < settings.whole(patience) && nextGeneration(worker, population);) {
        const engine::Cost before = population.front().cost;
        population.resize((size + 1) / 2);
        for (const Order& child : childrenOf(population, settings[mutationShare], worker.random()))
            if (population.size() < size && !worker.run().stopped())
                admit(child);
        std::ranges::stable_sort(population, {}, &Member::cost);
        stalled = population.front().cost < before ? 0 : stalled + 1;
    }
}

} // namespace
} // namespace kralev

Solver geneticOrderSolver() {
    using namespace kralev;
    return {
        "ga-order",
        translatable("Solvers", "Genetic, on orders"),
        translatable("Solvers", "Breeds the order in which lessons are placed. Each takes the first time that fits."),
        true,
        {populationSize, mutationShare, patience},
        [](Worker& worker) { evolve(worker, OrderDecoder::Fit::First); }};
}

Solver memeticOrderSolver() {
    using namespace kralev;
    return {
        "ma-order",
        translatable("Solvers", "Memetic, on orders"),
        translatable("Solvers", "Breeds the order in which lessons are placed. Each takes the best time that is left."),
        true,
        {populationSize, mutationShare, patience},
        [](Worker& worker) { evolve(worker, OrderDecoder::Fit::Best); }};
}

} // namespace orario::solvers
