#pragma once

#include "core/solvers/colorni/matrix.h"
#include "core/solvers/population.h"

namespace orario::solvers {

struct Individual : Member {
    /// The part of the cost that is due to each line alone, which leaves out clashes between lines.
    engine::Table<LineIx, engine::Cost> lineCosts;
};

Individual individualOf(const engine::State& state, const Matrix& matrix);

/// Linear dynamic scaling: the lowest cost of this generation gets the fitness `ratio`, and the highest gets 1.
std::vector<double> scaledFitness(const std::vector<double>& costs, double ratio);

/// Draws a position with a probability in proportion to its fitness.
std::size_t spinRoulette(const std::vector<double>& fitness, engine::Random& random);

/// Row crossover. Let k be the number of lines in which the better parent is no worse than the other. The first child
/// takes the better parent's k best lines, and the rest from the other parent. The second child is the complement.
std::pair<engine::Solution, engine::Solution> crossLines(const Individual& one, const Individual& other,
                                                         const Matrix& matrix);

} // namespace orario::solvers
