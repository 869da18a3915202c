#include "core/io/sheets/sheet.h"
#include "core/io/sheets/zip_reader.h"
#include "core/language/text.h"
#include "core/model/school_error.h"

#include <QHash>
#include <QXmlStreamReader>

namespace orario::sheets {
namespace {

constexpr qint64 mostUnzippedMegabytes = 100;
constexpr qint64 mostCells = 2'000'000;

class Package {
public:
    explicit Package(const QByteArray& bytes) : zip_(bytes) {
        if (bytes.startsWith("\xD0\xCF\x11\xE0"))
            throw SchoolError(
                Text::tr("this is an old Excel file, or one with a password; save it as a plain .xlsx or as CSV"));
        if (!zip_.isOpen())
            throw SchoolError(bytes.startsWith("PK")
                                  ? Text::tr("the workbook is damaged; it may have been cut off while it was copied")
                                  : Text::tr("this is not an xlsx workbook"));
    }

    [[nodiscard]] bool has(const QString& part) { return zip_.has(part); }

    /// Calls `visit(xml)` at the start of each element of the part.
    template <class Visit>
    void forEachElement(const QString& part, Visit visit) {
        QXmlStreamReader xml(read(part));
        while (!xml.atEnd()) {
            if (xml.readNext() == QXmlStreamReader::DTD)
                xml.raiseError("DTD");
            else if (xml.isStartElement())
                visit(xml);
        }
        if (xml.hasError())
            throw SchoolError(part, Text::tr("the workbook is damaged (%1)").arg(xml.errorString()));
    }

private:
    QByteArray read(const QString& part) {
        if (!has(part))
            throw SchoolError(Text::tr("this is not a whole xlsx workbook: %1 is missing").arg(part));
        constexpr qint64 mostBytes = mostUnzippedMegabytes * 1024 * 1024;
        const std::optional<QByteArray> bytes = zip_.read(part, mostBytes - unzipped_);
        if (!bytes)
            throw SchoolError(part, Text::tr("the workbook is damaged; it may have been cut off while it was copied"));
        unzipped_ += bytes->size();
        if (unzipped_ > mostBytes)
            throw SchoolError(Text::tr("the workbook holds more than %1 MB").arg(mostUnzippedMegabytes));
        return *bytes;
    }

    ZipReader zip_;
    qint64 unzipped_ = 0;
};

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

class SheetReader {
public:
    SheetReader(const QStringList& sharedStrings, qint64& cellsSoFar) : strings_(&sharedStrings), cells_(&cellsSoFar) {}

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
        return type.isEmpty() || type == u"n" ? QString::number(value.toDouble(), 'g', 12) : value;
    }

    void put(Position at, const QString& text) {
        if (text.isEmpty())
            return;
        if (at.row < 0 || at.row >= mostRows || at.column >= mostColumns)
            throw SchoolError(Text::tr("a sheet has more than %1 rows or %2 columns").arg(mostRows).arg(mostColumns));
        const qint64 newRows = std::max<qint64>(0, at.row + 1 - std::ssize(rows_));
        rows_.resize(rows_.size() + static_cast<std::size_t>(newRows));
        QStringList& row = rows_[static_cast<std::size_t>(at.row)];
        *cells_ += newRows + std::max<qint64>(1, at.column + 1 - row.size());
        if (*cells_ > mostCells)
            throw SchoolError(Text::tr("the workbook has more than %1 cells").arg(mostCells));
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
    qint64* cells_;
    Rows rows_;
    Position at_;
};

} // namespace

Workbook readXlsx(const QByteArray& bytes) {
    Package package(bytes);
    QHash<QString, QString> worksheets;
    QStringList strings;
    QString stringsPart;
    package.forEachElement("xl/_rels/workbook.xml.rels", [&](const QXmlStreamReader& xml) {
        const QString target = attribute(xml, u"Target");
        const QString part = target.startsWith('/') ? target.mid(1) : "xl/" + target;
        if (attribute(xml, u"Type").endsWith(u"/worksheet"))
            worksheets.insert(attribute(xml, u"Id"), part);
        else if (attribute(xml, u"Type").endsWith(u"/sharedStrings"))
            stringsPart = part;
    });
    if (!stringsPart.isEmpty() && package.has(stringsPart))
        package.forEachElement(stringsPart, [&](QXmlStreamReader& xml) {
            if (xml.name() == u"si")
                strings.append(richText(xml));
        });

    Workbook book;
    qint64 cells = 0;
    package.forEachElement("xl/workbook.xml", [&](const QXmlStreamReader& sheet) {
        if (sheet.name() != u"sheet" || !worksheets.contains(attribute(sheet, u"id")))
            return;
        SheetReader reader(strings, cells);
        package.forEachElement(worksheets.take(attribute(sheet, u"id")),
                               [&](QXmlStreamReader& xml) { reader.visit(xml); });
        book.sheets.push_back({attribute(sheet, u"name"), reader.take()});
    });
    if (book.sheets.empty())
        throw SchoolError(Text::tr("the workbook has no sheets"));
    return book;
}

} // namespace orario::sheets
