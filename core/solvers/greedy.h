#pragma once

#include "core/solvers/worker.h"

namespace orario::solvers {

/// A solution in which nothing is placed.
engine::Solution emptySolution(const engine::Problem& problem);

/// Places every lesson that is unplaced, or where a solver may not put it: the hardest first, each where it weighs
/// least, clashes allowed.
void placeGreedily(engine::State& state, const engine::Penalties& penalties, engine::Random& random);

} // namespace orario::solvers
