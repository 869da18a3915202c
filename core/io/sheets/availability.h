#pragma once

#include "core/editing/preferences.h"
#include "core/io/sheets/load_reading.h"

namespace orario::sheets {

/// What a sheet says of some times of a teacher.
struct TimeMark {
    QString teacher;
    QString day;
    /// Such as "3", "1-4, 6" or "morning". Empty for the whole day.
    QString periods;
    /// No value if they can teach then, and so at no time that is not marked.
    std::optional<Preference> preference;
};

/// Finds out what the sheet's marks mean: a cross may say that a teacher can, or that they cannot.
std::vector<TimeMark> readAvailability(const Sheet& sheet, const Layout& layout, const Entries& entries, Asker& asker,
                                       std::vector<RowReading>& rows);

/// The days and the most periods that the marks speak of.
QStringList daysNamedIn(const std::vector<TimeMark>& marks);
int lastPeriodNamedIn(const std::vector<TimeMark>& marks);

/// Replaces the times that these teachers cannot or would rather not teach. Returns what could not be used.
QStringList applyAvailability(School& school, const std::vector<TimeMark>& marks);

} // namespace orario::sheets
