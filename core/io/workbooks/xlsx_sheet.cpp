#include "core/io/workbooks/xlsx_sheet.h"

#include <QRegularExpression>

#include <string_view>

namespace orario::sheets {
namespace {

struct Position {
    int row = -1;
    int column = -1;
};

Position positionOf(QStringView reference) {
    const auto* digits = std::ranges::find_if(reference, [](QChar character) { return character.isDigit(); });
    const int column = columnOfLetters({reference.begin(), digits});
    return {bounded(QStringView(digits, reference.end()).toLongLong()) - 1, column < 0 ? mostColumns : column};
}

/// Also whole columns, as A:B, and whole rows, as 1:2.
CellRange rangeOf(QString reference) {
    reference.remove(u'$');
    const Position first = positionOf(reference.section(':', 0, 0));
    const Position last = positionOf(reference.section(':', -1));
    const bool isWholeRows = !reference.isEmpty() && reference.front().isDigit();
    return {std::max(first.row, 0), isWholeRows ? 0 : first.column, last.row < 0 ? mostRows : last.row, last.column};
}

bool isHiddenOrFlat(const XmlCursor& xml, QStringView sizeAttribute) {
    bool hasSize = false;
    const double size = xml.attribute(sizeAttribute).toDouble(&hasSize);
    return xml.isSet(u"hidden") || (hasSize && size == 0 && (xml.isSet(u"customHeight") || xml.isSet(u"customWidth")));
}

QString readXlsxCell(XmlCursor& xml, const QStringList& sharedStrings, const CellStyles& styles) {
    const QString type = xml.attribute(u"t");
    const int style = xml.attribute(u"s").toInt();
    QString value;
    QString formula;
    xml.forEachChild([&] {
        if (xml.isAt(u"v"))
            value = withoutXlsxEscapes(xml.text());
        else if (xml.isAt(u"is"))
            value = readXlsxString(xml);
        else if (xml.isAt(u"f"))
            formula = '=' + xml.text();
    });
    // A program that writes formulas without working them out leaves no value.
    if (value.isEmpty())
        return type == u"str" ? QString() : formula;
    if (type == u"s")
        return styles.shownText(sharedStrings.value(value.toInt(), "#REF!"), style);
    if (type == u"b")
        return shownTruth(value == u"1" || value == u"true");
    if (type == u"d")
        return shownIsoDate(value);
    if (type == u"e")
        return value;
    bool isNumber = false;
    const double number = type.isEmpty() || type == u"n" ? value.toDouble(&isNumber) : 0;
    return isNumber ? styles.shownNumber(number, style) : styles.shownText(value, style);
}

} // namespace

QString readXlsxString(XmlCursor& xml) {
    QString text;
    xml.forEachInside([&] {
        if (xml.isAt(u"t"))
            text += xml.text();
        else if (!xml.isAt(u"r"))
            xml.skip();
    });
    return withoutXlsxEscapes(text);
}

QString withoutXlsxEscapes(const QString& text) {
    static const QRegularExpression escape("_x([0-9A-Fa-f]{4})_");
    if (!text.contains(u"_x"))
        return text;
    QString plain;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : escape.globalMatch(text)) {
        plain += QStringView(text).sliced(done, match.capturedStart() - done);
        plain += QChar(match.capturedView(1).toUShort(nullptr, 16));
        done = match.capturedEnd();
    }
    return plain + text.sliced(done);
}

std::optional<qint64> countUnparsedCells(const QByteArray& sheet) {
    constexpr std::string_view opening = "<c r=\"";
    const std::string_view text(sheet.constData(), static_cast<std::size_t>(sheet.size()));
    qint64 cells = 0;
    for (std::size_t next = text.find(opening); next != std::string_view::npos;) {
        const std::size_t start = next + opening.size();
        next = text.find(opening, start);
        const std::string_view cell = text.substr(start, next - start);
        const std::size_t valueEnd = std::min(cell.find("</v>"), cell.find("</t>"));
        if (valueEnd == std::string_view::npos || cell.substr(0, valueEnd).ends_with('>'))
            continue;
        const Position at = positionOf(QString::fromLatin1(QByteArrayView(cell.substr(0, cell.find('"')))));
        if (!isWithinLimits(at.row, at.column))
            return std::nullopt;
        ++cells;
    }
    return cells;
}

void readXlsxSheet(XmlCursor& xml, const QStringList& sharedStrings, const CellStyles& styles, SheetBuilder& sheet) {
    Position at;
    bool isFiltered = false;
    bool hasAutoFilter = false;
    xml.forEachInside([&] {
        if (xml.isAt(u"c")) {
            const QString reference = xml.attribute(u"r");
            at = reference.isEmpty() ? Position{at.row, bounded(at.column + 1)} : positionOf(reference);
            sheet.put(at.row, at.column, readXlsxCell(xml, sharedStrings, styles));
        } else if (xml.isAt(u"row")) {
            const int number = xml.attribute(u"r").toInt();
            at = {bounded(number > 0 ? number - 1 : at.row + 1), -1};
            if (isHiddenOrFlat(xml, u"ht"))
                sheet.hideRows(at.row, at.row);
        } else if (xml.isAt(u"col") && isHiddenOrFlat(xml, u"width")) {
            sheet.hideColumns(bounded(xml.attribute(u"min").toInt()) - 1, bounded(xml.attribute(u"max").toInt()) - 1);
        } else if (xml.isAt(u"mergeCell")) {
            sheet.merge(rangeOf(xml.attribute(u"ref")));
        } else if (xml.isAt(u"sheetPr")) {
            isFiltered = xml.isSet(u"filterMode");
        } else if (xml.isAt(u"autoFilter")) {
            hasAutoFilter = true;
            readXlsxFilter(xml, sheet);
        } else if (xml.isAt(u"customSheetViews") || xml.isAt(u"extLst") || xml.isAt(u"AlternateContent")) {
            xml.skip();
        }
    });
    // An advanced filter leaves no other trace in the sheet.
    if (isFiltered && !hasAutoFilter)
        sheet.filterRows(0, mostRows);
}

void readXlsxFilter(XmlCursor& xml, SheetBuilder& sheet) {
    const CellRange range = rangeOf(xml.attribute(u"ref"));
    bool hasCriteria = false;
    xml.forEachChild([&] {
        if (xml.isAt(u"filterColumn"))
            xml.forEachChild([&] { hasCriteria = true; });
    });
    // Some programs give only the row of headers.
    if (hasCriteria)
        sheet.filterRows(range.firstRow + 1, range.lastRow > range.firstRow ? range.lastRow : mostRows);
}

} // namespace orario::sheets
