#include "core/io/sheets/cell_kinds.h"

#include "core/editing/lesson_pattern.h"
#include "core/io/sheets/vocabulary.h"
#include "core/model/times.h"

#include <QRegularExpression>

#include <set>

namespace orario::sheets {
namespace {

QRegularExpression wholeCell(const char* pattern) {
    return QRegularExpression(QRegularExpression::anchoredPattern(QString::fromUtf8(pattern)),
                              QRegularExpression::UseUnicodePropertiesOption);
}

bool fits(const QString& cell, const QRegularExpression& pattern) {
    constexpr qsizetype longestLabel = 60;
    return cell.size() <= longestLabel && pattern.match(cell.simplified()).hasMatch();
}

const QRegularExpression& clockPattern() {
    static const QRegularExpression pattern(R"((?<![\d.:])([01]?\d|2[0-3])[:.h]([0-5]\d)(?::00)?(?![\d.]\d*))");
    return pattern;
}

/// Adds the minutes that "8h-9h" and "9 am" leave out. "8h" alone may be a number of hours.
QString withMinutes(QString text) {
    static const QRegularExpression range(R"(^\d{1,2}[hH](\d\d)? ?(?:[-–/]|à|às|a) ?\d{1,2}[hH](\d\d)?$)");
    static const QRegularExpression bareHour(R"([hH](?!\d))");
    static const QRegularExpression halfOfDay(R"((?<![\d:.])(\d{1,2})(?=(-\d{1,2})?( ?[ap]m| [AP]M)\b))");
    return text.contains(range) ? text.toLower().replace(bareHour, "h00") : text.replace(halfOfDay, "\\1:00");
}

int romanNumber(const QString& text) {
    static const QStringList numerals = QStringLiteral("i ii iii iv v vi vii viii ix x xi xii").split(' ');
    return static_cast<int>(numerals.indexOf(text)) + 1;
}

} // namespace

bool isEmptyCell(const QString& cell) {
    return std::ranges::all_of(
        cell, [](QChar character) { return character.isSpace() || character.category() == QChar::Punctuation_Dash; });
}

bool hasDigits(const QString& text) {
    return std::ranges::any_of(text, [](QChar character) { return character.isDigit(); });
}

bool isDittoMark(const QString& cell) {
    static const QRegularExpression mark = wholeCell(R"((?i)["“”„〃]{1,2}|''|,,|-\s?(do|"|//)\s?-|ditto|idem|dito)");
    return fits(cell, mark);
}

bool isSpreadsheetError(const QString& cell) {
    static const QRegularExpression error(R"(^(#[^\s\d]+[!?]|#DIV/0!|#N/[AD]|#{3,}|Err:\d+|=.+)$)");
    return error.match(cell).hasMatch();
}

std::optional<double> numberIn(const QString& cell) {
    static const QRegularExpression number = wholeCell(R"(\d{1,9}([.,]\d{1,9})?)");
    return fits(cell, number) ? std::optional(withLatinDigits(cell).replace(',', '.').toDouble()) : std::nullopt;
}

bool looksLikeHours(const QString& cell) {
    static const QRegularExpression pattern =
        wholeCell(R"(\d{1,3}([.,:]\d{1,2})?( ?[+x×*] ?\d{1,2})*|\d{1,2} ?[hH] ?[03]0)");
    static const QRegularExpression withUnit = wholeCell(R"(\d{1,2}(( ?(h|hrs?))| \p{L}{2,12})\.?)");
    return fits(cell, pattern) || (fits(cell, withUnit) && mentions(cell.simplified().remove(0, 1), Meaning::Hours));
}

bool looksLikeClass(const QString& cell) {
    static const QRegularExpression code = wholeCell(
        R"((\p{L}{1,2}-?)?\d{1,2}(?!\d)([ °^.\-/'"«»_()]{0,3}(\p{L}{1,5}(?!\p{L})|\d{1,2}(?!\d))){0,4}[°."»)]?)");
    static const QRegularExpression roman = wholeCell(
        R"((I{1,3}|IV|VI{0,3}|IX|XI{0,2})([ .\-/]{1,3}[\p{L}\d]{1,4}){0,2}|(I{1,3}|IV|VI{0,3}|IX|XI{0,2})[A-H])");
    static const QRegularExpression labelled =
        wholeCell(R"(\p{L}{2,12}\.? ?(\d{1,2}|[IVX]{1,4})\b.{0,6}|\d{1,2}.{0,4}\p{L}{3,12}.{0,4})");
    if (looksLikeHours(cell) || !clockTimesIn(cell).empty())
        return false;
    return fits(cell, code) || fits(cell, roman) ||
           (fits(cell, labelled) && (mentions(cell, Meaning::Class) || mentions(cell, Meaning::Year)));
}

bool looksLikePerson(const QString& cell) {
    static const QRegularExpression name = wholeCell(
        R"((Mrs?|Ms|Miss|Dr|Prof|Sra?|Mme|Herr|Frau|Hr|Fr|Pak|Bu)\b.+|(\p{Lu}\. ?)+\p{Lu}\p{Ll}+.*|\p{Lu}\p{L}{2,},? (\p{Lu}\. ?)+|\p{Lu}\p{L}+, \p{Lu}\p{Ll}+)");
    return fits(cell, name) && !isSubjectName(cell);
}

bool looksLikeRoom(const QString& cell) {
    static const QRegularExpression number = wholeCell(R"((\p{L}{1,2}[ .\-]?)?\d{2,4}\p{L}?|\d\.\d{1,2})");
    return fits(cell, number) || mentions(cell, Meaning::Room);
}

bool looksLikeDay(const QString& cell) {
    static const QRegularExpression numbered = wholeCell(R"(\p{L}+ ?\d{1,2})");
    return weekdayOf(cell) || parseIsoDate(cell.trimmed()) || (fits(cell, numbered) && mentions(cell, Meaning::Day));
}

bool looksLikePeriod(const QString& cell) {
    return periodNumberIn(cell) || (!clockTimesIn(cell).empty() && cell.size() <= 40);
}

std::optional<DayAndPeriod> dayAndPeriodIn(const QString& cell) {
    static const QRegularExpression apart = wholeCell(R"(([\p{L}\p{M}']{2,}(?:-feira)?)[ _:.,/\-–]*+(.+))");
    const QRegularExpressionMatch match = apart.match(cell.simplified());
    if (!match.hasMatch() || !weekdayOf(match.captured(1)))
        return std::nullopt;
    const QString period = match.captured(2).replace('_', ' ');
    return looksLikePeriod(period) ? std::optional(DayAndPeriod{match.captured(1), period}) : std::nullopt;
}

bool nameDaysAndPeriods(const QStringList& cells) {
    std::map<QString, std::set<QString>> periodsOfDay;
    std::set<QString> periods;
    const double share = shareOf(cells, [&](const QString& cell) {
        const std::optional<DayAndPeriod> time = dayAndPeriodIn(cell);
        if (time) {
            periodsOfDay[time->day].insert(time->period);
            periods.insert(time->period);
        }
        return time.has_value();
    });
    std::size_t times = 0;
    for (const auto& [day, itsPeriods] : periodsOfDay)
        times += itsPeriods.size();
    // In dates such as "Mon 14" and "Tue 15", no two days have the same number.
    return share >= 0.6 && periods.size() > 1 && times > periods.size();
}

std::optional<int> periodNumberIn(const QString& cell) {
    static const QRegularExpression number(R"((?i)^(p|pd|l|h|u|t)?\.? ?(\d{1,2}) ?(st|nd|rd|th|[°ºª^.)]|e|er|ère)?$)");
    static const QRegularExpression clutter(R"((?i)\b[ap]\.?m\b|[()\-–]|\bto\b)");
    static const QRegularExpression anyNumber(R"(\d{1,2})");
    if (cell.size() > 40)
        return std::nullopt;
    QString text = withLatinDigits(cell);
    if (text.contains(clockPattern()))
        text.remove(clockPattern()).remove(clutter);
    text = text.simplified();
    if (const QRegularExpressionMatch match = number.match(text); match.hasMatch())
        return match.captured(2).toInt();
    const bool isLabelled = mentions(text, Meaning::Period);
    if (const QRegularExpressionMatch match = anyNumber.match(text); match.hasMatch())
        return isLabelled ? std::optional(match.captured().toInt()) : std::nullopt;
    const int roman = romanNumber(isLabelled ? unknownWordsOf(text) : plainWords(text));
    return roman > 0 ? std::optional(roman) : std::nullopt;
}

std::vector<ClockTime> clockTimesIn(const QString& cell) {
    std::vector<ClockTime> times;
    for (const QRegularExpressionMatch& match : clockPattern().globalMatch(withMinutes(withLatinDigits(cell))))
        times.push_back({(match.captured(1).toInt() * 60) + match.captured(2).toInt()});
    return times;
}

} // namespace orario::sheets
