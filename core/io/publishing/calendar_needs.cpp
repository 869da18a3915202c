#include "core/io/publishing/calendar_needs.h"

#include "core/language/text.h"
#include "core/model/lists.h"
#include "core/model/times.h"

#include <QTimeZone>
#include <QUuid>

namespace orario::publishing {
namespace {

QString termNeed(const Publishing& options) {
    constexpr int longestTerm = 5 * 366;
    if (!options.termStart || !options.termEnd)
        return Text::tr("the first and the last day of term");
    const std::int64_t days = options.termEnd->julianDay - options.termStart->julianDay;
    return days < 0 || days > longestTerm ? Text::tr("a term that ends after it starts, and within five years")
                                          : QString();
}

QString holidaysNeed(const Publishing& options) {
    for (const Holiday& holiday : options.holidays)
        if (holiday.last < holiday.first)
            return Text::tr("an end to the holiday of %1 that is not before its start").arg(isoText(holiday.first));
    return {};
}

QString zoneNeed(const QString& zone) {
    if (zone.isEmpty())
        return Text::tr("the school's time zone");
    return QTimeZone::availableTimeZoneIds().contains(zone.toUtf8())
               ? QString()
               : Text::tr("a time zone such as Europe/Rome, in place of \"%1\"").arg(zone);
}

QString weekdaysNeed(const Week& week) {
    QStringList unknown;
    std::map<Weekday, QStringList> days;
    for (const Day& day : week.days)
        (day.weekday ? days[*day.weekday] : unknown).append(day.name);
    if (week.days.size() > 7)
        return Text::tr("a week of at most seven days, since its events repeat weekly");
    if (!unknown.isEmpty())
        return Text::tr("the day of the week for %1").arg(listInWords(unknown));
    for (const auto& [weekday, names] : days)
        if (names.size() > 1)
            return Text::tr("different days of the week for %1").arg(listInWords(names));
    return {};
}

QString periodTimesNeed(const Week& week) {
    QStringList unknown;
    QStringList disordered;
    ClockTime latest;
    for (const Period& period : week.periods) {
        if (!period.start || !period.end)
            unknown.append(period.name);
        else if (*period.start < std::exchange(latest, *period.start) || *period.end <= *period.start)
            disordered.append(period.name);
    }
    if (!unknown.isEmpty())
        return Text::tr("the start and end times of these periods: %1").arg(listInWords(unknown));
    return disordered.isEmpty() ? QString()
                                : Text::tr("times that run forwards, by the 24-hour clock, for these periods: %1")
                                      .arg(listInWords(disordered));
}

} // namespace

std::vector<Need> calendarNeeds(const School& school) {
    using enum Need::Kind;
    const Publishing& options = school.publishing;
    const Week week = withImpliedTimes(school.week);
    std::vector<Need> needs{{Whose, options.calendars == Audience()
                                        ? Text::tr("the teachers, classes or rooms that it is for")
                                        : QString()},
                            {Term, termNeed(options)},
                            {Holidays, holidaysNeed(options)},
                            {TimeZone, zoneNeed(options.timeZone)},
                            {Weekdays, weekdaysNeed(week)},
                            {PeriodTimes, periodTimesNeed(week)}};
    std::erase_if(needs, [](const Need& need) { return need.text.isEmpty(); });
    return needs;
}

QString describe(const std::vector<Need>& needs) {
    QString text = Text::tr("A calendar needs:");
    for (const Need& need : needs)
        text += "\n  • " + need.text;
    return text;
}

QString calendarIdOf(const School& school) {
    const QString& stored = school.publishing.calendarId;
    return stored.isEmpty() ? QUuid::createUuidV5(QUuid(), school.name).toString(QUuid::WithoutBraces) : stored;
}

} // namespace orario::publishing
