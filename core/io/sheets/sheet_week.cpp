#include "core/io/sheets/sheet_week.h"

#include "core/editing/name_index.h"
#include "core/io/sheets/cell_kinds.h"
#include "core/io/sheets/vocabulary.h"
#include "core/language/text.h"
#include "core/model/limits.h"
#include "core/model/school_error.h"
#include "core/model/times.h"

#include <QDate>
#include <QRegularExpression>

#include <map>

namespace orario::sheets {
namespace {

constexpr int daysInAWeek = 7;

std::optional<Weekday> weekdayOfCell(const QString& name) {
    if (const std::optional<Date> date = parseIsoDate(name))
        return static_cast<Weekday>(QDate::fromJulianDay(date->julianDay).dayOfWeek() - Qt::Monday);
    return weekdayOf(name);
}

/// Empty unless every name is that of a weekday.
std::vector<Weekday> weekdaysOfCells(const QStringList& names) {
    // One language for all settles abbreviations such as "Do", which is a Thursday or a Sunday.
    std::vector<Weekday> weekdays = names.size() <= daysInAWeek ? weekdaysNamed(names) : std::vector<Weekday>();
    for (qsizetype next = std::ssize(weekdays); next < names.size(); ++next) {
        const std::optional<Weekday> weekday = weekdayOfCell(names[next]);
        if (!weekday)
            return {};
        weekdays.push_back(*weekday);
    }
    return weekdays;
}

/// A school week that has a Sunday and no Friday begins on Sunday, or on Saturday.
int placeInWeek(Weekday weekday, const std::vector<Weekday>& all) {
    const bool startsAtWeekend =
        contains(all, Weekday::Sunday) && !(contains(all, Weekday::Friday) && contains(all, Weekday::Saturday));
    return (static_cast<int>(weekday) + (startsAtWeekend ? 2 : 0)) % daysInAWeek;
}

/// Nobody has school before 6, so "1:30" is in the afternoon.
std::vector<ClockTime> schoolTimesIn(const QString& text) {
    constexpr int hour = 60;
    std::vector<ClockTime> times = clockTimesIn(text);
    for (ClockTime& time : times)
        time.minutesAfterMidnight += time.minutesAfterMidnight < 6 * hour ? 12 * hour : 0;
    return times;
}

} // namespace

QStringList endsOfRange(const QString& periods) {
    static const QRegularExpression range(R"(^(\d{1,2})\s*[-–+,/]\s*(\d{1,2})$)");
    const QRegularExpressionMatch match = range.match(periods);
    return match.hasMatch() ? QStringList{match.captured(1), match.captured(2)} : QStringList{periods};
}

SheetWeek::SheetWeek(const QStringList& days, const QStringList& periods) {
    listDays(days);
    listPeriods(periods);
    if (countOf(week_.days) > limits::days || countOf(week_.periods) > limits::periods)
        throw SchoolError(Text::tr("the sheet names %1 days and %2 periods, but a week has at most %3 and %4")
                              .arg(week_.days.size())
                              .arg(week_.periods.size())
                              .arg(limits::days)
                              .arg(limits::periods));
}

void SheetWeek::listDays(const QStringList& names) {
    const std::vector<Weekday> weekdays = weekdaysOfCells(names);
    const bool areNumbered =
        std::ranges::all_of(names, [](const QString& name) { return numberIn(name.section(' ', -1)).has_value(); });
    std::map<int, QStringList> byPlace;
    QHash<QString, int> placeOfName;
    for (std::size_t position = 0; const QString& name : names) {
        if (!weekdays.empty())
            byPlace[placeInWeek(weekdays[position++], weekdays)].append(name);
        else if (areNumbered)
            byPlace[static_cast<int>(*numberIn(name.section(' ', -1)))].append(name);
        else
            byPlace[placeOfName.insert(foldedName(name), placeOfName.value(foldedName(name), countOf(placeOfName)))
                        .value()]
                .append(name);
    }
    for (const auto& [place, spellings] : byPlace) {
        for (const QString& name : spellings)
            days_.insert(name, countOf(week_.days));
        Day& day = week_.days.emplace_back();
        day.id = {countOf(week_.days)};
        day.name = spellings.first();
        if (!weekdays.empty())
            day.weekday = weekdays[static_cast<std::size_t>(names.indexOf(day.name))];
        if (day.weekday && parseIsoDate(day.name))
            day.name = weekdayName(*day.weekday);
    }
}

void SheetWeek::listPeriods(const QStringList& names) {
    const auto numberOf = [](const QString& name) { return periodNumberIn(endsOfRange(name).first()); };
    const bool areNumbered =
        !names.isEmpty() && std::ranges::all_of(names, [&](const QString& name) { return numberOf(name).has_value(); });
    const bool areTimed = std::ranges::none_of(names, [](const QString& name) { return clockTimesIn(name).empty(); });
    std::map<int, QStringList> byPlace;
    for (const QString& name : names) {
        if (!areNumbered) {
            byPlace[areTimed ? schoolTimesIn(name).front().minutesAfterMidnight : countOf(byPlace)].append(name);
            continue;
        }
        byPlace[*numberOf(name)].append(name);
        for (int number = 1; number <= periodNumberIn(endsOfRange(name).last()); ++number)
            byPlace.try_emplace(number);
    }
    firstNumber_ = byPlace.empty() ? 1 : byPlace.begin()->first;
    for (const auto& [place, spellings] : byPlace) {
        for (const QString& name : spellings)
            periods_.insert(name, countOf(week_.periods));
        Period& period = week_.periods.emplace_back();
        period.id = {countOf(week_.periods)};
        const std::vector<ClockTime> times = schoolTimesIn(spellings.value(0));
        period.name = areNumbered ? QString::number(place) : spellings.first();
        if (times.size() == 2 && times.front() < times.back()) {
            period.start = times.front();
            period.end = times.back();
        }
    }
}

int SheetWeek::lengthOf(const QString& period, const QString& end) const {
    const int first = periodOf(period);
    const QString last = end.isEmpty() ? endsOfRange(period).value(1) : end;
    const std::vector<ClockTime> endTime = schoolTimesIn(last);
    int length = endTime.empty() ? periodNumberIn(last).value_or(0) - firstNumber_ - first + 1 : 1;
    for (; !endTime.empty() && first + length < countOf(week_.periods); ++length) {
        const std::vector<ClockTime> next = schoolTimesIn((week_.periods.begin() + first + length)->name);
        if (next.empty() || next.front() >= endTime.back())
            break;
    }
    return std::clamp(length, 1, limits::periods);
}

std::optional<DayId> matchingDay(const Week& week, const Day& day) {
    if (const std::optional<DayId> named = NameIndex(week.days).find(day.name))
        return named;
    for (const Day& known : withImpliedTimes(week).days)
        if (day.weekday && known.weekday == day.weekday)
            return known.id;
    const int number = day.name.toInt();
    return number >= 1 && number <= countOf(week.days)
               ? std::optional(week.days[static_cast<std::size_t>(number - 1)].id)
               : std::nullopt;
}

std::optional<PeriodId> matchingPeriod(const Week& week, const Period& period) {
    if (const std::optional<PeriodId> named = NameIndex(week.periods).find(period.name))
        return named;
    const std::vector<ClockTime> times = schoolTimesIn(period.name);
    for (const Period& known : week.periods) {
        const std::vector<ClockTime> knownTimes = known.start ? std::vector{*known.start} : schoolTimesIn(known.name);
        if (!times.empty() && !knownTimes.empty() && times.front() == knownTimes.front())
            return known.id;
    }
    const int number = times.empty() ? periodNumberIn(period.name).value_or(0) : 0;
    return number >= 1 && number <= countOf(week.periods)
               ? std::optional(week.periods[static_cast<std::size_t>(number - 1)].id)
               : std::nullopt;
}

} // namespace orario::sheets
