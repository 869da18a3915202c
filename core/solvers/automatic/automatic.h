#pragma once

#include "core/solvers/population.h"

namespace orario::solvers {

/// Automatic as a search within other work, on the calling thread. It ends at the first feasible timetable or at the
/// limit of time or steps, and returns its best.
Member seekFeasible(const Task& task, Limits limits);

} // namespace orario::solvers
