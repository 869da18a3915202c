#pragma once

#include "core/model/week.h"

#include <QStringList>

#include <algorithm>

/// What a cell looks like, whatever its header says.
namespace orario::sheets {

/// Nothing, or a dash that stands for nothing.
bool isEmptyCell(const QString& cell);
bool hasDigits(const QString& text);
bool isDittoMark(const QString& cell);
bool isSpreadsheetError(const QString& cell);

/// "4" or "2,5".
std::optional<double> numberIn(const QString& cell);
/// Also a pattern such as "2+1", or "4 h".
bool looksLikeHours(const QString& cell);
/// "1A", "6e B", "VIII" or "Year 7", but not a bare number.
bool looksLikeClass(const QString& cell);
/// "J. Ash", "Mr Ash" or "Ash, Jo". Most names do not show it.
bool looksLikePerson(const QString& cell);
bool looksLikeRoom(const QString& cell);
/// A weekday, a date or "Day 1".
bool looksLikeDay(const QString& cell);
bool looksLikePeriod(const QString& cell);

struct DayAndPeriod {
    QString day;
    QString period;
};
/// Takes "Mon 1", "Mon_P1" or "Monday 8:00" apart.
std::optional<DayAndPeriod> dayAndPeriodIn(const QString& cell);
/// Whether most of the cells are like that, and not dates.
bool nameDaysAndPeriods(const QStringList& cells);

/// 3 for "3", "3rd", "III", "P3" or "Period 3 (9:50)".
std::optional<int> periodNumberIn(const QString& cell);
/// "8:00-8:45" has two.
std::vector<ClockTime> clockTimesIn(const QString& cell);

/// From 0 to 1, and 0 if there are no values.
template <class Test>
double shareOf(const QStringList& values, Test test) {
    return values.isEmpty()
               ? 0
               : static_cast<double>(std::ranges::count_if(values, test)) / static_cast<double>(values.size());
}

} // namespace orario::sheets
