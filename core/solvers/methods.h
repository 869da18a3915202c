#pragma once

#include "core/solvers/registry.h"

namespace orario::solvers {

Solver automaticSolver();
Solver geneticSolver();
Solver memeticSolver();
Solver tabuSolver();
Solver annealingSolver();
Solver geneticOrderSolver();
Solver memeticOrderSolver();
Solver shovingSolver();
Solver groupingSolver();
Solver realCodedSolver();
Solver differentialSolver();

} // namespace orario::solvers
