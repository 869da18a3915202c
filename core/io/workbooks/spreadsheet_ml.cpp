#include "core/io/workbooks/spreadsheet_ml.h"

#include "core/io/recognising.h"
#include "core/io/workbooks/number_format.h"
#include "core/io/workbooks/sheet_builder.h"
#include "core/io/workbooks/xml_cursor.h"

#include <QHash>

namespace orario::sheets {
namespace {

NumberFormat formatOfNameOrCode(const QString& format) {
    static const QHash<QString, QString> named{
        {"General Number", ""}, {"Fixed", "0.00"},     {"Standard", "0.00"}, {"Percent", "0.00%"}, {"Scientific", ""},
        {"Currency", ""},       {"Euro Currency", ""}, {"Yes/No", ""},       {"True/False", ""},   {"On/Off", ""}};
    return NumberFormat(named.value(format, format));
}

class SpreadsheetMlReader {
public:
    explicit SpreadsheetMlReader(const QByteArray& bytes) : xml_(bytes, {}) {}

    Workbook read() {
        constexpr qsizetype mostStyles = 65'536;
        std::vector<Sheet> sheets;
        QString style;
        xml_.forEachInside([&] {
            if (xml_.isAt(u"Style"))
                style = xml_.attribute(u"ID");
            else if (xml_.isAt(u"NumberFormat") && formats_.size() < mostStyles)
                formats_.insert(style, formatOfNameOrCode(xml_.attribute(u"Format")));
            else if (xml_.isAt(u"Worksheet"))
                sheets.push_back(readSheet());
        });
        return workbookOf(std::move(sheets));
    }

private:
    [[nodiscard]] int number(QStringView attribute) const { return bounded(xml_.attribute(attribute).toLongLong()); }

    /// The first and last of the rows or columns that the element stands for. Moves `next` past them.
    std::pair<int, int> takeSpan(int& next, QStringView furtherOnes) const {
        const int first = number(u"Index") > 0 ? number(u"Index") - 1 : next;
        const int last = first + number(furtherOnes);
        next = bounded(last + 1);
        return {first, last};
    }

    Sheet readSheet() {
        SheetBuilder sheet(xml_.attribute(u"Name"), quota_);
        int nextRow = 0;
        int nextColumn = 0;
        xml_.forEachInside([&] {
            if (xml_.isAt(u"Row")) {
                const auto [first, last] = takeSpan(nextRow, u"Span");
                if (xml_.isSet(u"Hidden"))
                    sheet.hideRows(first, last);
                readRow(first, sheet);
            } else if (xml_.isAt(u"Column")) {
                if (const auto [first, last] = takeSpan(nextColumn, u"Span"); xml_.isSet(u"Hidden"))
                    sheet.hideColumns(first, last);
            } else if (xml_.isAt(u"FilterOn")) {
                sheet.filterRows(0, mostRows);
            } else if (xml_.isAt(u"Visible") && xml_.text().endsWith(u"Hidden")) {
                sheet.hide();
            }
        });
        return sheet.finish();
    }

    void readRow(int row, SheetBuilder& sheet) {
        int nextColumn = 0;
        xml_.forEachChild([&] {
            if (!xml_.isAt(u"Cell"))
                return;
            const auto [first, last] = takeSpan(nextColumn, u"MergeAcross");
            if (const int lastRow = row + number(u"MergeDown"); lastRow > row || last > first)
                sheet.merge({row, first, lastRow, last});
            sheet.put(row, first, readCell());
        });
    }

    QString readCell() {
        const auto own = formats_.constFind(xml_.attribute(u"StyleID"));
        const NumberFormat& format = own == formats_.cend() ? general_ : *own;
        QString shown = xml_.attribute(u"Formula");
        xml_.forEachChild([&] {
            if (!xml_.isAt(u"Data"))
                return;
            const QString type = xml_.attribute(u"Type");
            const QString value = xml_.text();
            bool isNumber = false;
            if (const double amount = value.toDouble(&isNumber); isNumber && type == u"Number")
                shown = format.shownNumber(amount);
            else if (type == u"Boolean")
                shown = shownTruth(value == u"1");
            else
                shown = type == u"DateTime" ? shownIsoDate(value) : format.shownText(value);
        });
        return shown;
    }

    XmlCursor xml_;
    NumberFormat general_;
    QHash<QString, NumberFormat> formats_;
    WorkbookQuota quota_;
};

} // namespace

bool isSpreadsheetMl(const QByteArray& bytes) {
    return xmlRootOf(bytes).section(u':', -1) == u"Workbook" && openingText(bytes).contains(u"office:spreadsheet");
}

Workbook readSpreadsheetMl(const QByteArray& bytes) {
    // Exports that are made from templates often have a blank line before the XML's declaration.
    return SpreadsheetMlReader(bytes.contains('\0') ? bytes : bytes.trimmed()).read();
}

} // namespace orario::sheets
