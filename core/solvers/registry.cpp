#include "core/solvers/registry.h"

#include "core/solvers/methods.h"

#include <algorithm>

namespace orario::solvers {

std::span<const Solver> allSolvers() {
    static const std::vector<Solver> all{automaticSolver(), geneticSolver(),      memeticSolver(),      tabuSolver(),
                                         annealingSolver(), geneticOrderSolver(), memeticOrderSolver(), shovingSolver(),
                                         groupingSolver(),  realCodedSolver(),    differentialSolver()};
    return all;
}

std::span<const Solver> everydaySolvers() {
    return allSolvers().first(4);
}

const Solver* findSolver(std::string_view name) {
    const auto found = std::ranges::find(allSolvers(), name, &Solver::name);
    return found == allSolvers().end() ? nullptr : &*found;
}

} // namespace orario::solvers
