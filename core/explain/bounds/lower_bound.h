#pragma once

#include "core/explain/demands/demand_model.h"

namespace orario::explain {

/// No feasible timetable has a lower soft cost. Giving up early only makes the bound weaker.
engine::Cost lowerBound(const DemandModel& model, const GiveUp& giveUp);

} // namespace orario::explain
