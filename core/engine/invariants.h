#pragma once

#include "core/engine/check.h"
#include "core/engine/problem.h"

#include <span>

namespace orario::engine {

// These do nothing in a release build. Where time matters, call them under `if constexpr (checking)`.

/// The tables fit each other, and all that is listed twice agrees: what a search relies on without looking.
void checkProblem(const Problem& problem);
/// The spot lies within the week, and its room and teacher exist. It need not be one that a solver may choose.
void checkSpot(const Problem& problem, EventIx index, const Spot& spot);
/// The same for each change, and no event is changed twice.
void checkMove(const Problem& problem, std::span<const Change> move);

} // namespace orario::engine
