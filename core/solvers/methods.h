#pragma once

#include "core/solvers/registry.h"

namespace orario::solvers {

Solver automaticSolver();
Solver geneticSolver();
Solver memeticSolver();
Solver tabuSolver();

} // namespace orario::solvers
