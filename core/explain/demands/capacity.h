#pragma once

#include "core/rules/claims.h"

namespace orario::explain {

using CountLimits = std::vector<const claim::Count*>;

/// For each day, at most how many of the `open` periods one resource can fill under these limits.
std::vector<int> mostPeriodsEachDay(const WeekMask& open, const CountLimits& limits);
/// The same for the whole week.
int mostPeriods(const WeekMask& open, const CountLimits& limits);

} // namespace orario::explain
