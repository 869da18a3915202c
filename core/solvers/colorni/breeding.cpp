#include "core/solvers/colorni/breeding.h"

#include <numeric>

namespace orario::solvers {

using namespace engine;

Individual individualOf(const State& state, const Matrix& matrix) {
    Individual individual{{state.solution(), state.cost()}, Table<LineIx, Cost>(matrix.lines().size())};
    std::vector<EventIx> culprits;
    Marks<LineIx> charged(matrix.lines().size());
    for (const std::vector<FaultIx>* faults : {&state.hardFaults(), &state.softFaults()}) {
        for (const FaultIx fault : *faults) {
            if (state.problem().isClash(fault))
                continue;
            state.blame(fault, culprits);
            charged.clear();
            for (const EventIx event : culprits)
                if (charged.mark(matrix.lineOf(event)))
                    individual.lineCosts[matrix.lineOf(event)] += state.costOf(fault);
        }
    }
    return individual;
}

std::vector<double> scaledFitness(const std::vector<double>& costs, double ratio) {
    const auto [lowest, highest] = std::ranges::minmax(costs);
    std::vector<double> fitness;
    fitness.reserve(costs.size());
    for (const double cost : costs)
        fitness.push_back(highest == lowest ? 1 : 1 + ((ratio - 1) * (highest - cost) / (highest - lowest)));
    return fitness;
}

std::size_t spinRoulette(const std::vector<double>& fitness, Random& random) {
    double left = random.fraction() * std::accumulate(fitness.begin(), fitness.end(), 0.0);
    std::size_t position = 0;
    for (; position + 1 < fitness.size() && left > fitness[position]; ++position)
        left -= fitness[position];
    return position;
}

std::pair<Solution, Solution> crossLines(const Individual& one, const Individual& other, const Matrix& matrix) {
    const Individual& better = other.cost < one.cost ? other : one;
    const Individual& worse = other.cost < one.cost ? one : other;
    std::vector<LineIx> ranked;
    std::size_t kept = 0;
    for (const LineIx line : matrix.lines().indices()) {
        ranked.push_back(line);
        kept += better.lineCosts[line] <= worse.lineCosts[line] ? 1U : 0U;
    }
    std::ranges::stable_sort(ranked, {}, [&](LineIx line) { return better.lineCosts[line]; });
    Marks<LineIx> exchanged(matrix.lines().size());
    for (const LineIx line : std::span(ranked).subspan(kept))
        exchanged.mark(line);

    std::pair children{better.solution, worse.solution};
    for (const EventIx event : better.solution.indices())
        if (exchanged.has(matrix.lineOf(event)))
            std::swap(children.first[event], children.second[event]);
    return children;
}

} // namespace orario::solvers
