#include "core/model/times.h"

#include "core/language/text.h"
#include "core/model/school_error.h"

#include <QDate>
#include <QLocale>
#include <QRegularExpression>

namespace orario {
namespace {

/// Without case, accents, spaces and full stops.
QString bareLetters(const QString& name) {
    QString letters = name.normalized(QString::NormalizationForm_D).toCaseFolded();
    letters.removeIf([](QChar letter) { return !letter.isLetterOrNumber(); });
    return letters;
}

std::vector<Weekday> weekdaysIn(const QLocale& locale, const QStringList& bareNames) {
    std::vector<Weekday> weekdays;
    for (const QString& name : bareNames) {
        std::vector<Weekday> matching;
        for (int day = Qt::Monday; day <= Qt::Sunday; ++day)
            if (name == bareLetters(locale.dayName(day, QLocale::ShortFormat)) ||
                (name.size() >= 2 && bareLetters(locale.dayName(day)).startsWith(name)))
                matching.push_back(static_cast<Weekday>(day - Qt::Monday));
        if (matching.size() != 1)
            return {};
        weekdays.push_back(matching.front());
    }
    return weekdays;
}

} // namespace

QString clockText(ClockTime time) {
    return QTime(0, 0).addSecs(time.minutesAfterMidnight * 60).toString(u"H:mm");
}

ClockTime parseClockTime(const QString& text) {
    for (const char* format : {"H:mm", "H.mm", "H:mm:ss", "H", "h:mm AP"})
        if (const QTime time = QTime::fromString(text.trimmed(), format); time.isValid())
            return {(time.hour() * 60) + time.minute()};
    throw SchoolError(Text::tr("\"%1\" is not a time such as 8:30").arg(text.trimmed()));
}

std::optional<ClockTime> parseOptionalClockTime(const QString& text) {
    return text.trimmed().isEmpty() ? std::nullopt : std::optional(parseClockTime(text));
}

QString isoText(Date date) {
    return QDate::fromJulianDay(date.julianDay).toString(Qt::ISODate);
}

std::optional<Date> parseIsoDate(const QString& text) {
    const Date date{QDate::fromString(text, Qt::ISODate).toJulianDay()};
    return !text.isEmpty() && isoText(date) == text ? std::optional(date) : std::nullopt;
}

QString weekdayName(Weekday weekday) {
    return QLocale().dayName(static_cast<int>(weekday) + Qt::Monday);
}

std::vector<Weekday> weekdaysNamed(const QStringList& names) {
    QStringList bareNames;
    for (const QString& name : names)
        bareNames.append(bareLetters(name));
    // Numbers are weekdays in a few languages, but a school's "1" need not be a Monday.
    if (std::ranges::any_of(bareNames, [](const QString& name) { return name.isEmpty() || name.front().isDigit(); }))
        return {};
    const QList<QLocale> locales =
        QList{QLocale(), QLocale::c()} +
        QLocale::matchingLocales(QLocale::AnyLanguage, QLocale::AnyScript, QLocale::AnyTerritory);
    for (const QLocale& locale : locales)
        if (std::vector<Weekday> weekdays = weekdaysIn(locale, bareNames); !weekdays.empty())
            return weekdays;
    return {};
}

Week withImpliedTimes(Week week) {
    QStringList names;
    for (const Day& day : week.days)
        if (!day.weekday)
            names.append(day.name);
    const std::vector<Weekday> implied = names.isEmpty() ? std::vector<Weekday>() : weekdaysNamed(names);
    for (auto next = implied.begin(); Day & day : week.days)
        if (!day.weekday && next != implied.end())
            day.weekday = *next++;

    const QString clock = R"(((?:[01]?\d|2[0-3])[:.][0-5]\d))";
    const QRegularExpression range(R"((?<!\d))" + clock + R"(\s*[-–]\s*)" + clock + R"((?!\d))");
    for (Period& period : week.periods) {
        if (const QRegularExpressionMatch found = range.match(period.name);
            found.hasMatch() && !period.start && !period.end) {
            period.start = parseClockTime(found.captured(1));
            period.end = parseClockTime(found.captured(2));
        }
    }
    return week;
}

} // namespace orario
