#include "core/io/format_list.h"
#include "core/io/recognising.h"
#include "core/io/workbooks/number_format.h"
#include "core/io/workbooks/sheet_builder.h"
#include "core/io/workbooks/xml_cursor.h"
#include "core/io/workbooks/zip_package.h"
#include "core/language/text.h"
#include "core/model/school_error.h"

#include <QRegularExpression>
#include <QSet>

#include <string_view>

namespace orario::sheets {
namespace {

int countIn(const XmlCursor& xml, QStringView attribute) {
    return std::max(1, bounded(xml.attribute(attribute).toLongLong()));
}

void appendParagraph(XmlCursor& xml, QString& text) {
    constexpr qsizetype longestPadded = 32'767;
    xml.forEachInside(
        [&] {
            if (xml.isAt(u"s"))
                text += QString(std::clamp<qsizetype>(longestPadded - text.size(), 1, countIn(xml, u"c")), u' ');
            else if (xml.isAt(u"line-break"))
                text += u'\n';
            else if (xml.isAt(u"tab"))
                text += u'\t';
            else if (xml.isAt(u"annotation") || xml.isAt(u"note") || xml.isAt(u"ruby-text") || xml.isAt(u"frame"))
                xml.skip();
        },
        [&](QStringView piece) { text += piece; });
}

/// No value if the cell has no paragraph. Comments and drawings keep theirs a level deeper.
std::optional<QString> readParagraphs(XmlCursor& xml) {
    std::optional<QString> text;
    xml.forEachChild([&] {
        if (xml.isAt(u"p") || xml.isAt(u"h"))
            appendParagraph(xml, text ? text->append(u'\n') : text.emplace());
    });
    return text;
}

/// From PT08H30M00S. Any other text is kept.
QString shownIsoDuration(const QString& iso) {
    static const QRegularExpression parts(
        R"(^P(?:(\d{1,6})D)?T?(?:(\d{1,8})H)?(?:(\d{1,8})M)?(?:(\d{1,8}(?:\.\d+)?)S)?$)");
    const QRegularExpressionMatch match = parts.match(iso);
    const auto part = [&](int index) { return match.capturedView(index).toDouble(); };
    return match.hasMatch() ? shownDuration(qRound64((part(1) * 86'400) + (part(2) * 3600) + (part(3) * 60) + part(4)))
                            : iso;
}

/// A cell's paragraphs hold its value as it is shown, so there is no format to apply.
QString readOdsCell(XmlCursor& xml) {
    const QString type = xml.attribute(u"value-type");
    const QString value = xml.attribute(type + "-value");
    const QString number = xml.attribute(u"value");
    const QString formula = xml.attribute(u"formula");
    const std::optional<QString> shown = readParagraphs(xml);
    if (type == u"boolean" && !value.isEmpty())
        return shownTruth(value == u"true");
    // Without a digit, it is the name of a weekday, or is formatted to show nothing.
    const bool hasDigit = !shown || std::ranges::any_of(*shown, [](QChar character) { return character.isDigit(); });
    if (type == u"date" && hasDigit && !value.isEmpty())
        return shownIsoDate(shown && !shown->contains(u':') ? value.section(u'T', 0, 0) : value);
    if (type == u"time" && hasDigit && !value.isEmpty())
        return shownIsoDuration(value);
    if (shown)
        return *shown;
    if (!number.isEmpty())
        return NumberFormat().shownNumber(number.toDouble());
    return type.isEmpty() && !formula.isEmpty() ? formula.mid(std::max<qsizetype>(formula.indexOf(u'='), 0)) : value;
}

class OdsTableReader {
public:
    OdsTableReader(XmlCursor& xml, SheetBuilder& sheet) : xml_(&xml), sheet_(&sheet) {}

    /// Reads a table, or a group of its rows or columns.
    void readGroup(bool isFolded) {
        xml_->forEachChild([&] {
            if (xml_->isAt(u"table-row"))
                readRow(isFolded);
            else if (xml_->isAt(u"table-column"))
                readColumn(isFolded);
            else if (isAtGroup())
                readGroup(isFolded || xml_->attribute(u"display") == u"false");
        });
    }

private:
    [[nodiscard]] bool isAtGroup() const {
        return xml_->isAt(u"table-row-group") || xml_->isAt(u"table-header-rows") || xml_->isAt(u"table-rows") ||
               xml_->isAt(u"table-column-group") || xml_->isAt(u"table-header-columns") || xml_->isAt(u"table-columns");
    }

    void readColumn(bool isFolded) {
        const int first = std::exchange(columns_, bounded(columns_ + countIn(*xml_, u"number-columns-repeated")));
        if (isFolded || xml_->attribute(u"visibility") == u"collapse")
            sheet_->hideColumns(first, columns_ - 1);
    }

    void readRow(bool isFolded) {
        CellRange cells{rows_, 0, bounded(rows_ + countIn(*xml_, u"number-rows-repeated") - 1), -1};
        rows_ = cells.lastRow + 1;
        const QString visibility = xml_->attribute(u"visibility");
        if (visibility == u"collapse" || (isFolded && visibility != u"filter"))
            sheet_->hideRows(cells.firstRow, cells.lastRow);
        xml_->forEachChild([&] {
            const bool isCovered = xml_->isAt(u"covered-table-cell");
            if (sheet_->hasFault() || (!isCovered && !xml_->isAt(u"table-cell")))
                return;
            cells.firstColumn = cells.lastColumn + 1;
            cells.lastColumn = bounded(cells.lastColumn + countIn(*xml_, u"number-columns-repeated"));
            if (!isCovered)
                readCells(cells);
        });
    }

    void readCells(const CellRange& cells) {
        const int height = countIn(*xml_, u"number-rows-spanned");
        const int width = countIn(*xml_, u"number-columns-spanned");
        const QString text = readOdsCell(*xml_);
        sheet_->fill(cells, text);
        if (text.isEmpty() || sheet_->hasFault() || (height == 1 && width == 1))
            return;
        for (int row = cells.firstRow; row <= cells.lastRow; row += height)
            for (int column = cells.firstColumn; column <= cells.lastColumn; column += width)
                sheet_->merge({row, column, row + height - 1, column + width - 1});
    }

    XmlCursor* xml_;
    SheetBuilder* sheet_;
    int rows_ = 0;
    int columns_ = 0;
};

/// Parsing the largest sheet takes seconds. This tells sooner that the only one has too many rows, if it is spelled as
/// the usual programs spell it.
bool isOneOverlongTable(const QByteArray& content) {
    const std::string_view text(content.constData(), static_cast<std::size_t>(content.size()));
    const std::size_t lastText = text.rfind("</text:p></table:table-cell>");
    if (lastText == std::string_view::npos || content.count("</table:table>") != 1)
        return false;
    return QByteArrayView(text.substr(0, lastText)).count("</table:table-row>") >= mostRows;
}

Workbook readOdsContent(const QByteArray& content, const QString& place) {
    WorkbookQuota quota;
    if (isOneOverlongTable(content)) {
        SheetBuilder sheet({}, quota);
        sheet.markTooLarge();
        return workbookOf({sheet.finish()});
    }
    std::vector<Sheet> sheets;
    QSet<QString> hidingStyles;
    QString style;
    XmlCursor xml(content, place);
    const auto readIfTable = [&] {
        if (!xml.isAt(u"table"))
            return;
        SheetBuilder sheet(xml.attribute(u"name"), quota);
        if (hidingStyles.contains(xml.attribute(u"style-name")))
            sheet.hide();
        OdsTableReader(xml, sheet).readGroup(false);
        sheets.push_back(sheet.finish());
    };
    xml.forEachInside([&] {
        if (xml.isAt(u"style"))
            style = xml.attribute(u"name");
        else if (xml.isAt(u"table-properties") && xml.attribute(u"display") == u"false")
            hidingStyles.insert(style);
        else if (xml.isAt(u"spreadsheet"))
            xml.forEachChild(readIfTable);
    });
    return workbookOf(std::move(sheets));
}

} // namespace

Workbook readOds(const QByteArray& bytes) {
    if (xmlRootOf(bytes) == u"office:document")
        return readOdsContent(bytes, {});
    if (!bytes.startsWith("PK"))
        throw SchoolError(Text::tr("this is not an OpenDocument spreadsheet"));
    ZipPackage package(bytes);
    const QString manifest = "META-INF/manifest.xml";
    if (package.has(manifest) && package.unzip(manifest).contains("encryption-data"))
        refuseWorkbookWithPassword();
    return readOdsContent(package.unzip("content.xml"), "content.xml");
}

} // namespace orario::sheets

orario::Format orario::odsSheetFormat() {
    return {
        .extensions = {"ods", "fods"},
        .title = Text::later("OpenDocument spreadsheet"),
        .recognises = isOpenDocumentSpreadsheet,
        .readSheets = [](const QByteArray& bytes, const QByteArray& /*encoding*/) { return sheets::readOds(bytes); }};
}
