#pragma once

#include "core/io/sheets/availability.h"

namespace orario::sheets {

/// No value for what is to be worked out.
struct WeekSize {
    std::optional<int> days;
    std::optional<int> periods;
};

/// For a new school: the usual working days and any others in `alsoNeeded`, or else `count` days from the first.
void setDays(School& school, std::optional<int> count, const QStringList& alsoNeeded);
/// Numbered from 1, after any that it keeps.
void setPeriods(School& school, int count);

/// The fewest periods a day, within reason, into which every teacher's, class's and room's lessons fit.
int fewestPeriodsFor(const School& school, const std::vector<TimeMark>& marks);

} // namespace orario::sheets
