#include "core/io/workbooks/number_format.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <span>

namespace orario::sheets {
namespace {

using Symbol = FormatSection::Symbol;
using Symbols = std::span<const Symbol>;

/// Excel keeps no more digits than this has.
constexpr double largestWithAllDigits = 1e15;

QString plainNumber(double number) {
    const bool isWhole = std::abs(number) < largestWithAllDigits && number == std::floor(number);
    std::array<char, 32> digits{};
    const auto written = std::to_chars(digits.data(), digits.data() + digits.size(), number == 0 ? 0 : number,
                                       std::chars_format::general, isWhole ? 15 : 12);
    return QString::fromLatin1(digits.data(), written.ptr - digits.data());
}

QString withValue(const FormatSection& section, const QString& value) {
    if (section.symbols.size() == 1 && section.symbols.front().is(u'@'))
        return value;
    QString text;
    bool isShown = false;
    for (const Symbol& symbol : section.symbols)
        if (!symbol.is(u'@'))
            text += symbol.character;
        else if (!std::exchange(isShown, true))
            text += value;
    return text;
}

/// Fills the places from the right. The first takes all the digits that remain.
QString wholePart(Symbols symbols, QString digits) {
    if (digits == u"0")
        digits.clear();
    auto placesLeft = std::ranges::count_if(symbols, &Symbol::isDigitPlace);
    QString text = placesLeft == 0 ? digits : QString();
    for (std::size_t index = symbols.size(); index-- > 0;) {
        if (const Symbol& symbol = symbols[index]; symbol.isDigitPlace()) {
            const QString taken = --placesLeft == 0 ? digits : digits.right(1);
            digits.chop(taken.size());
            text.prepend(taken.isEmpty() && symbol.is(u'0') ? QStringLiteral("0") : taken);
        } else if (!symbol.is(u',')) {
            text.prepend(symbol.character);
        }
    }
    return text;
}

/// `symbols` start at the decimal point, and there is a digit for each of their places.
QString decimalPart(Symbols symbols, QStringView digits) {
    QString text;
    bool showsDigit = digits.isEmpty();
    for (const Symbol& symbol : symbols) {
        if (symbol.isDigitPlace()) {
            if (symbol.is(u'0') || digits.count(u'0') < digits.size()) {
                text += digits.front();
                showsDigit = true;
            }
            digits = digits.sliced(1);
        } else if (!symbol.is(u',')) {
            text += symbol.character;
        }
    }
    return showsDigit ? text : text.mid(1);
}

QString shownDecimal(double number, const FormatSection& section) {
    const Symbols symbols = section.symbols;
    const auto point = std::ranges::find_if(symbols, [](const Symbol& symbol) { return symbol.is(u'.'); });
    const auto decimals = std::count_if(point, symbols.end(), [](const Symbol& each) { return each.isDigitPlace(); });
    auto afterDigits = std::ranges::find_if(symbols.rbegin(), symbols.rend(), &Symbol::isDigitPlace).base();
    for (; afterDigits != symbols.end() && afterDigits->is(u','); ++afterDigits)
        number /= 1000;
    if (section.codes.contains(u'%'))
        number *= 100;
    // 1.005 is held as slightly less, yet is shown as 1.01.
    const QString digits = QString::number(std::nextafter(number, HUGE_VAL), 'f', static_cast<int>(decimals));
    return wholePart({symbols.begin(), point}, digits.section(u'.', 0, 0)) +
           decimalPart({point, symbols.end()}, digits.section(u'.', 1));
}

/// As in "# ?/?" and "?/4". A number that is no such fraction is shown plainly, and not rounded to one.
QString shownFraction(double number, const FormatSection& section) {
    constexpr int largestDenominator = 99;
    const auto slash = std::ranges::find_if(section.symbols, [](const Symbol& symbol) { return symbol.is(u'/'); });
    const bool hasWholePart = std::any_of(section.symbols.begin(), slash, [](Symbol s) { return s.character == u' '; });
    const double whole = hasWholePart ? std::floor(number) : 0;
    const int fixed = section.codes.section(u'/', 1).toInt();
    for (int denominator = std::max(fixed, 1); number > whole && denominator <= largestDenominator; ++denominator)
        if (const double parts = (number - whole) * denominator; std::abs(parts - std::round(parts)) < 1e-6)
            return (whole > 0 ? plainNumber(whole) + ' ' : QString()) + plainNumber(std::round(parts)) + '/' +
                   QString::number(denominator);
    return plainNumber(number);
}

/// `size` is not negative.
QString shownSize(double size, const FormatSection& section) {
    const QString& codes = section.codes;
    if (codes.contains(u'@'))
        return withValue(section, plainNumber(size));
    if (std::ranges::none_of(section.symbols, &Symbol::isDigitPlace)) {
        // Unquoted letters are a code that is not known here, such as "General" in another language.
        const bool isUnknown = std::ranges::any_of(codes, [](QChar code) { return code.isLetter(); });
        return isUnknown ? plainNumber(size) : withValue(section, {});
    }
    // A class that is typed as 3E2 becomes 300 in this format, and should not pass for a class named 300.
    if (codes.contains(u"e+") || codes.contains(u"e-"))
        return QString::number(size, 'E', static_cast<int>(codes.section(u'e', 0, 0).section(u'.', 1).size()));
    if (size >= largestWithAllDigits)
        return plainNumber(size);
    return codes.contains(u"?/") || codes.contains(u"#/") ? shownFraction(size, section) : shownDecimal(size, section);
}

/// Without conditions, the sections are for positive numbers, negative ones and zero.
std::size_t sectionFor(double number, std::span<const FormatSection> sections) {
    for (std::size_t index = 0; index + 1 < sections.size(); ++index) {
        const bool bySign = index == 0 ? number > 0 || (number == 0 && sections.size() == 2) : number < 0;
        if (sections[index].comparison.isEmpty() ? bySign : sections[index].accepts(number))
            return index;
    }
    return sections.size() - 1;
}

} // namespace

QString NumberFormat::shownNumber(double number, FirstYear firstYear) const {
    if (!std::isfinite(number))
        return QStringLiteral("#NUM!");
    const std::span forNumbers(sections_.data(), sections_.size() - (sections_.back().isForText ? 1 : 0));
    if (forNumbers.empty())
        return plainNumber(number);
    const std::size_t index = sectionFor(number, forNumbers);
    const FormatSection& section = forNumbers[index];
    if (!section.comparison.isEmpty() && !section.accepts(number))
        return plainNumber(number);
    if (showsDateOrTime(section))
        return shownDateOrTime(number, section, firstYear).value_or(plainNumber(number));
    const QString text = shownSize(std::abs(number), section).trimmed();
    const bool hasOwnSign = index == 1 && forNumbers.front().comparison.isEmpty();
    return number < 0 && !hasOwnSign && !text.isEmpty() ? '-' + text : text;
}

QString NumberFormat::shownText(const QString& text) const {
    return sections_.back().isForText && !text.isEmpty() ? withValue(sections_.back(), text) : text;
}

QString shownTruth(bool value) {
    return value ? QStringLiteral("TRUE") : QStringLiteral("FALSE");
}

} // namespace orario::sheets
