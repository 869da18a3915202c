#pragma once

#include "core/solvers/colorni/matrix.h"
#include "core/solvers/worker.h"

namespace orario::solvers {

/// Colorni's two stages. The first mends what can be mended without costing a wish. The second swaps hours and days
/// within lines until no swap lowers the penalty.
void searchLocally(engine::State& state, Matrix& matrix, const engine::Penalties& penalties, Worker& worker);

} // namespace orario::solvers
