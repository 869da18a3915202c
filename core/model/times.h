#pragma once

#include "core/model/publishing.h"
#include "core/model/week.h"

/// Clock times, dates and weekdays as people write them.
namespace orario {

/// "8:30".
QString clockText(ClockTime time);
/// From "8:30", "8.30", "8" or "8:30 AM". Throws SchoolError.
ClockTime parseClockTime(const QString& text);
/// The same, with no value for a blank.
std::optional<ClockTime> parseOptionalClockTime(const QString& text);

/// "2026-09-14".
QString isoText(Date date);
std::optional<Date> parseIsoDate(const QString& text);

/// In the user's language.
QString weekdayName(Weekday weekday);
/// The weekdays that these names, or their first two letters or more, stand for in one language. Empty if there is no
/// such language.
std::vector<Weekday> weekdaysNamed(const QStringList& names);

/// The week with what its names say filled in where it was not given: a day called "Lunedì" is a Monday, and a period
/// called "8:00-8:50" has those times.
Week withImpliedTimes(Week week);

} // namespace orario
