#pragma once

#include "core/solvers/worker.h"

namespace orario::solvers {

/// True if students enrol in lessons one by one, and the musts are mostly clashes and rooms. Annealing over chains does
/// badly there: a chain takes in whole periods, and each move updates many students.
bool suitsEjectionSearch(const engine::Problem& problem);

/// Searches over partial timetables without clashes, until every lesson is placed or the run is over. Returns the one
/// with the most lessons placed.
engine::Solution searchByEjection(Worker& worker);

} // namespace orario::solvers
