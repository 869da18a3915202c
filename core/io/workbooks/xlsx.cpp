#include "core/io/format_list.h"
#include "core/io/recognising.h"
#include "core/io/workbooks/sheet.h"
#include "core/io/workbooks/xlsx_dates.h"
#include "core/io/workbooks/xlsx_package.h"
#include "core/language/text.h"
#include "core/model/school_error.h"

#include <QHash>
#include <QXmlStreamReader>

#include <string_view>

namespace orario::sheets {
namespace {

/// Calls `visit(xml)` at the start of each element.
template <class Visit>
void forEachElement(const XlsxPart& part, Visit visit) {
    QXmlStreamReader xml(part.bytes);
    while (!xml.atEnd()) {
        if (xml.readNext() == QXmlStreamReader::DTD)
            xml.raiseError("DTD");
        else if (xml.isStartElement())
            visit(xml);
    }
    if (xml.hasError())
        throw SchoolError(part.name, Text::tr("the workbook is damaged (%1)").arg(xml.errorString()));
}

QString attribute(const QXmlStreamReader& xml, QStringView name) {
    for (const QXmlStreamAttribute& candidate : xml.attributes())
        if (candidate.name() == name)
            return candidate.value().toString();
    return {};
}

/// The text of a shared or inline string, without its phonetic hints.
QString richText(QXmlStreamReader& xml) {
    QString text;
    for (int depth = 1; depth > 0 && !xml.atEnd();) {
        if (!xml.readNextStartElement())
            --depth;
        else if (xml.name() == u"t")
            text += xml.readElementText();
        else if (xml.name() == u"r")
            ++depth;
        else
            xml.skipCurrentElement();
    }
    return text.remove("_x000D_");
}

struct Position {
    int row = -1;
    int column = -1;
};

Position positionOf(QStringView reference) {
    const auto* digits = std::ranges::find_if(reference, [](QChar character) { return character.isDigit(); });
    const int column = columnOfLetters({reference.begin(), digits});
    return {QStringView(digits, reference.end()).toInt() - 1, column < 0 ? mostColumns : column};
}

void checkPosition(Position at) {
    if (at.row < 0 || at.row >= mostRows || at.column >= mostColumns)
        throw SchoolError(Text::tr("a sheet has more than %1 rows or %2 columns").arg(mostRows).arg(mostColumns));
}

void checkCellCount(qint64 cells) {
    constexpr qint64 mostCells = 2'000'000;
    if (cells > mostCells)
        throw SchoolError(Text::tr("the workbook has more than %1 cells").arg(mostCells));
}

/// Parsing a sheet of the largest size takes seconds. This finds one past the limits sooner, if its cells are spelled
/// as the usual programs spell them.
void checkUnparsed(const QByteArray& sheet, qint64& cellsSoFar) {
    constexpr std::string_view opening = "<c r=\"";
    const std::string_view text(sheet.constData(), static_cast<std::size_t>(sheet.size()));
    for (std::size_t next = text.find(opening); next != std::string_view::npos;) {
        const std::size_t start = next + opening.size();
        next = text.find(opening, start);
        const std::string_view cell = text.substr(start, next - start);
        const std::size_t valueEnd = std::min(cell.find("</v>"), cell.find("</t>"));
        if (valueEnd == std::string_view::npos || cell.substr(0, valueEnd).ends_with('>'))
            continue;
        checkPosition(positionOf(QString::fromLatin1(QByteArrayView(cell.substr(0, cell.find('"'))))));
        checkCellCount(++cellsSoFar);
    }
}

class SheetReader {
public:
    SheetReader(const QStringList& sharedStrings, const XlsxDates& dates, qint64& cellsSoFar)
        : strings_(&sharedStrings), dates_(&dates), cells_(&cellsSoFar) {}

    void visit(QXmlStreamReader& xml) {
        if (xml.name() == u"row") {
            const int number = attribute(xml, u"r").toInt();
            at_ = {number > 0 ? number - 1 : std::min(at_.row + 1, mostRows), -1};
        } else if (xml.name() == u"c") {
            const QString reference = attribute(xml, u"r");
            at_ = reference.isEmpty() ? Position{at_.row, at_.column + 1} : positionOf(reference);
            put(at_, cellText(xml));
        } else if (xml.name() == u"mergeCell") {
            const QString range = attribute(xml, u"ref");
            merge(positionOf(range.section(':', 0, 0)), positionOf(range.section(':', -1)));
        }
    }

    Rows take() { return std::move(rows_); }

private:
    QString cellText(QXmlStreamReader& xml) const {
        const QString type = attribute(xml, u"t");
        const int style = attribute(xml, u"s").toInt();
        QString value;
        QString formula;
        while (xml.readNextStartElement()) {
            if (xml.name() == u"is")
                value = richText(xml);
            else if (xml.name() == u"v")
                value = xml.readElementText();
            else if (xml.name() == u"f")
                formula = '=' + xml.readElementText();
            else
                xml.skipCurrentElement();
        }
        // A program that writes formulas without working them out leaves no value.
        if (value.isEmpty())
            return type == u"str" ? QString() : formula;
        if (type == u"s")
            return strings_->value(value.toInt(), "#REF!");
        if (!type.isEmpty() && type != u"n")
            return value;
        const std::optional<QDate> date = dates_->dateOf(value.toDouble(), style);
        return date ? date->toString(Qt::ISODate) : QString::number(value.toDouble(), 'g', 12);
    }

    void put(Position at, const QString& text) {
        if (text.isEmpty())
            return;
        checkPosition(at);
        const qint64 newRows = std::max<qint64>(0, at.row + 1 - std::ssize(rows_));
        rows_.resize(rows_.size() + static_cast<std::size_t>(newRows));
        QStringList& row = rows_[static_cast<std::size_t>(at.row)];
        *cells_ += newRows + std::max<qint64>(1, at.column + 1 - row.size());
        checkCellCount(*cells_);
        row.resize(std::max<qsizetype>(row.size(), at.column + 1));
        row[at.column] = text;
    }

    void merge(Position first, Position last) {
        if (first.row < 0 || first.row >= std::ssize(rows_))
            return;
        const QString text = rows_[static_cast<std::size_t>(first.row)].value(first.column);
        for (int row = first.row; !text.isEmpty() && row <= last.row && row < std::ssize(rows_); ++row)
            for (int column = first.column; column <= std::min(last.column, mostColumns - 1); ++column)
                put({row, column}, text);
    }

    const QStringList* strings_;
    const XlsxDates* dates_;
    qint64* cells_;
    Rows rows_;
    Position at_;
};

} // namespace

Workbook readXlsx(const QByteArray& bytes) {
    XlsxPackage package(bytes);
    QHash<QString, QString> worksheets;
    QString stringsPart;
    QString stylesPart;
    forEachElement(package.unzip("xl/_rels/workbook.xml.rels"), [&](const QXmlStreamReader& xml) {
        const QString target = attribute(xml, u"Target");
        const QString part = target.startsWith('/') ? target.mid(1) : "xl/" + target;
        if (attribute(xml, u"Type").endsWith(u"/worksheet"))
            worksheets.insert(attribute(xml, u"Id"), part);
        else if (attribute(xml, u"Type").endsWith(u"/sharedStrings"))
            stringsPart = part;
        else if (attribute(xml, u"Type").endsWith(u"/styles"))
            stylesPart = part;
    });

    std::vector<std::pair<QString, XlsxPart>> sheets;
    qint64 unparsedCells = 0;
    XlsxDates dates;
    forEachElement(package.unzip("xl/workbook.xml"), [&](const QXmlStreamReader& sheet) {
        dates.visit(sheet);
        if (sheet.name() != u"sheet" || !worksheets.contains(attribute(sheet, u"id")))
            return;
        sheets.emplace_back(attribute(sheet, u"name"), package.unzip(worksheets.take(attribute(sheet, u"id"))));
        checkUnparsed(sheets.back().second.bytes, unparsedCells);
    });
    if (sheets.empty())
        throw SchoolError(Text::tr("the workbook has no sheets"));

    QStringList strings;
    if (package.has(stringsPart))
        forEachElement(package.unzip(stringsPart), [&](QXmlStreamReader& xml) {
            if (xml.name() == u"si")
                strings.append(richText(xml));
        });
    if (package.has(stylesPart))
        forEachElement(package.unzip(stylesPart), [&](const QXmlStreamReader& xml) { dates.visit(xml); });
    Workbook book;
    qint64 cells = 0;
    for (const auto& [name, part] : sheets) {
        SheetReader reader(strings, dates, cells);
        forEachElement(part, [&](QXmlStreamReader& xml) { reader.visit(xml); });
        book.sheets.push_back({name, reader.take()});
    }
    return book;
}

} // namespace orario::sheets

orario::Format orario::xlsxSheetFormat() {
    return {
        .extensions = {"xlsx"},
        .title = Text::later("Excel workbook"),
        .recognises = [](const QByteArray& bytes) { return isZipWith(bytes, "xl/workbook.xml"); },
        .readSheets = [](const QByteArray& bytes, const QByteArray& /*encoding*/) { return sheets::readXlsx(bytes); }};
}
