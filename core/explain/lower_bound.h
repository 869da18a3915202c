#pragma once

#include "core/explain/premises.h"

namespace orario::explain {

/// No feasible timetable has a lower soft cost. Giving up early only makes the bound weaker.
engine::Cost lowerBound(const Premises& premises, const GiveUp& giveUp);

} // namespace orario::explain
