#pragma once

#include "core/solvers/worker.h"

namespace orario::solvers {

/// A timetable with its cost.
struct Member {
    engine::Solution solution;
    engine::Cost cost;
};

/// Sums up a generation, one timetable at a time.
class PopulationStatistics {
public:
    /// `best` must outlive this object.
    explicit PopulationStatistics(const engine::Solution& best) : best_(&best) {}

    void add(const engine::Solution& solution, engine::Cost cost);
    /// The hard cost is rounded up, so that it is 0 only if all are feasible.
    [[nodiscard]] engine::Cost meanCost() const;
    [[nodiscard]] double diversity() const;

private:
    const engine::Solution* best_;
    std::int64_t hard_ = 0;
    /// A double, since the sum over a population can overflow a Cost.
    double soft_ = 0;
    std::int64_t size_ = 0;
    std::int64_t elsewhere_ = 0;
};

/// Counts a generation of Members as a step, and shows its figures. False when the run is over.
template <class Population>
bool nextGeneration(Worker& worker, const Population& population) {
    if (population.empty())
        return false;
    PopulationStatistics statistics(std::ranges::min_element(population, {}, &Member::cost)->solution);
    for (const Member& member : population)
        statistics.add(member.solution, member.cost);
    return worker.nextGeneration(statistics.meanCost(), {statistics.diversity()});
}

/// A position in a population that is sorted best first. Its chance falls linearly with its rank.
inline std::size_t drawByRank(std::size_t size, engine::Random& random) {
    const int one = random.below(static_cast<int>(size));
    return static_cast<std::size_t>(std::min(one, random.below(static_cast<int>(size))));
}

/// The position of the cheapest of `size` that are drawn at random.
template <class Costs>
std::size_t holdTournament(const Costs& costs, int size, engine::Random& random) {
    std::size_t winner = random.positionIn(costs);
    for (int round = 1; round < size; ++round)
        if (const std::size_t rival = random.positionIn(costs); costs[rival] < costs[winner])
            winner = rival;
    return winner;
}

} // namespace orario::solvers
