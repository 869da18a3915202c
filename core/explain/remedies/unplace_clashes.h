#pragma once

#include "core/engine/problem.h"

namespace orario::explain {

/// Where no timetable can exist, one without clashes is of more use than one with every lesson. This unplaces lessons
/// that clash, as long as the hard cost does not rise, and any others whose going lowers it. A lesson with only one
/// start, such as a locked one, stays.
engine::Solution unplaceClashes(const engine::Problem& problem, const engine::Solution& solution);

} // namespace orario::explain
