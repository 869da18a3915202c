#pragma once

#include "core/engine/problem.h"

namespace orario::explain {

/// For a school that has no feasible timetable, where lessons left unplaced are of more use than clashes. Unplaces
/// lessons that clash, if the hard cost does not rise, and any other lesson if it falls. A lesson with only one start,
/// such as a locked one, stays.
engine::Solution unplaceClashes(const engine::Problem& problem, const engine::Solution& solution);

} // namespace orario::explain
