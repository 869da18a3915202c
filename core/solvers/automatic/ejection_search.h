#pragma once

#include "core/solvers/worker.h"

namespace orario::solvers {

/// Whether students enrol in lessons one by one, and little but clashes and rooms stands in a timetable's way. A chain
/// then sweeps up whole slots, and a move has many people to update, so that annealing gets nowhere.
bool suitsEjectionSearch(const engine::Problem& problem);

/// Searches over partial timetables without clashes, until every lesson is placed or the run is over. Returns the
/// fullest.
engine::Solution searchByEjection(Worker& worker);

} // namespace orario::solvers
