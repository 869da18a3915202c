#pragma once

#include "core/model/week.h"

#include <QHash>
#include <QStringList>

namespace orario::sheets {

/// The days and periods that a sheet names, in their order. "Mon" and "Monday" are one day, and periods that are
/// numbered 1, 2 and 4 get their 3.
class SheetWeek {
public:
    SheetWeek() = default;
    SheetWeek(const QStringList& days, const QStringList& periods);

    [[nodiscard]] const Week& week() const { return week_; }
    /// -1 for a name that was not given.
    [[nodiscard]] int dayOf(const QString& name) const { return days_.value(name, -1); }
    [[nodiscard]] int periodOf(const QString& name) const { return periods_.value(name, -1); }
    /// How many periods a lesson takes whose period is such as "3-4", or that has an end such as "4" or "10:30".
    [[nodiscard]] int lengthOf(const QString& period, const QString& end) const;

private:
    void listDays(const QStringList& names);
    void listPeriods(const QStringList& names);

    Week week_;
    QHash<QString, int> days_;
    QHash<QString, int> periods_;
    int firstNumber_ = 1;
};

/// The school's day or period that a sheet means: by its name, or else by its weekday, its time or its number.
std::optional<DayId> matchingDay(const Week& week, const Day& day);
std::optional<PeriodId> matchingPeriod(const Week& week, const Period& period);

/// The two ends of "3-4", and otherwise the text alone.
QStringList endsOfRange(const QString& periods);

} // namespace orario::sheets
