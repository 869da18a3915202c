#include "core/io/workbooks/shown_time.h"

#include <QDate>
#include <QLocale>

namespace orario::sheets {
namespace {

constexpr qint64 secondsInDay = 86'400;

QString twoDigits(qint64 number) {
    return QString::number(number).rightJustified(2, u'0');
}

QString shownTime(qint64 seconds, const FormatSection& section) {
    const bool showsSeconds = section.codes.contains(u's');
    if (section.elapsedUnit == u's')
        return QString::number(seconds);
    if (section.elapsedUnit.isNull())
        seconds %= section.codes.contains(u'h') ? secondsInDay : 3600;
    if (!section.codes.contains(u'h'))
        return QString::number(seconds / 60) + (showsSeconds ? ':' + twoDigits(seconds % 60) : QString());
    if (section.elapsedUnit == u'h' && !section.codes.contains(u'm'))
        return QString::number(seconds / 3600);
    return shownDuration(showsSeconds ? seconds : seconds / 60 * 60);
}

} // namespace

bool showsDateOrTime(const FormatSection& section) {
    const auto hasAnyOf = [&](QStringView codes) {
        return std::ranges::any_of(codes, [&](QChar code) { return section.codes.contains(code); });
    };
    // Beside digits, a letter is a unit that was left unquoted, except in fractions of a second.
    return hasAnyOf(u"ymdhs") && (!hasAnyOf(u"0#?@") || section.codes.contains(u"s.0"));
}

std::optional<QString> shownDateOrTime(double days, const FormatSection& section, FirstYear firstYear) {
    constexpr double lastDay = 2'900'000;
    if (days < 0 || days > lastDay)
        return std::nullopt;
    const QString& codes = section.codes;
    const qint64 seconds = qRound64(days * secondsInDay);
    const bool hasTime = codes.contains(u'h') || codes.contains(u's') || !section.elapsedUnit.isNull();
    if (hasTime && (days < 1 || (!codes.contains(u'd') && !codes.contains(u'y'))))
        return shownTime(seconds, section);
    if (days < 1)
        return std::nullopt;
    const QDate dayZero = firstYear == FirstYear::Of1904 ? QDate(1904, 1, 1) : QDate(1899, 12, 30);
    const QDate date = dayZero.addDays(seconds / secondsInDay);
    const bool isWeekday = codes.count(u'd') >= 3 && !codes.contains(u'y') && (hasTime || !codes.contains(u'm'));
    const QString day = isWeekday ? QLocale::c().dayName(date.dayOfWeek()) : date.toString(Qt::ISODate);
    return hasTime && seconds % secondsInDay != 0 ? day + ' ' + shownTime(seconds, section) : day;
}

QString shownDuration(qint64 seconds) {
    const QString minutes = QString::number(seconds / 3600) + ':' + twoDigits(seconds / 60 % 60);
    return seconds % 60 == 0 ? minutes : minutes + ':' + twoDigits(seconds % 60);
}

QString shownIsoDate(const QString& iso) {
    const QDate date = QDate::fromString(iso.section(u'T', 0, 0), Qt::ISODate);
    const QTime time = QTime::fromString(iso.section(u'T', -1).left(8), Qt::ISODate);
    const qint64 seconds = qRound64(time.msecsSinceStartOfDay() / 1000.0);
    // A time alone is written with the calendar's day zero.
    if (!date.isValid() || date.year() < 1900)
        return time.isValid() ? shownDuration(seconds) : iso;
    return date.toString(Qt::ISODate) + (seconds == 0 ? QString() : ' ' + shownDuration(seconds));
}

} // namespace orario::sheets
