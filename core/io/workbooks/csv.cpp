#include "core/io/format_list.h"
#include "core/io/text_decoding.h"
#include "core/io/workbooks/sheet.h"
#include "core/language/text.h"
#include "core/model/school_error.h"

#include <QScopeGuard>

#include <csv.h>
#include <uchardet.h>

#include <map>
#include <utility>

namespace orario::sheets {
namespace {

/// Calls the sink's addCell() and endRow(). False if a quotation mark is left open.
template <class Sink>
bool runLibcsv(const QByteArray& text, char delimiter, Sink& sink) {
    const auto addCell = [](void* cell, std::size_t size, void* into) {
        static_cast<Sink*>(into)->addCell({static_cast<const char*>(cell), static_cast<qsizetype>(size)});
    };
    const auto endRow = [](int /*terminator*/, void* into) { static_cast<Sink*>(into)->endRow(); };
    csv_parser parser{};
    csv_init(&parser, CSV_REPALL_NL);
    const auto release = qScopeGuard([&] { csv_free(&parser); });
    csv_set_delim(&parser, static_cast<unsigned char>(delimiter));
    csv_set_space_func(&parser, [](unsigned char character) { return character == ' ' ? 1 : 0; });
    csv_parse(&parser, text.constData(), static_cast<std::size_t>(text.size()), addCell, endRow, &sink);
    csv_set_opts(&parser, CSV_STRICT | CSV_STRICT_FINI);
    return csv_fini(&parser, addCell, endRow, &sink) == 0;
}

/// A first pass that keeps nothing, so that a sheet is refused before it fills the memory.
struct Extent {
    int row = 1;
    int column = 0;
    bool isTooWide = false;

    void addCell(QByteArrayView cell) { isTooWide = (++column > mostColumns && !cell.isEmpty()) || isTooWide; }
    void endRow() {
        ++row;
        column = 0;
    }
};

struct RowCollector {
    Rows rows;
    QStringList row;

    void addCell(QByteArrayView cell) {
        if (row.size() < mostColumns)
            row.append(QString::fromUtf8(cell));
    }
    void endRow() { rows.push_back(std::exchange(row, {})); }
};

Rows rowsIn(const QByteArray& text, char delimiter) {
    RowCollector collector;
    if (!runLibcsv(text, delimiter, collector))
        collector.endRow();
    return std::move(collector.rows);
}

QByteArray withPlainLineEnds(QString text) {
    return text.replace("\r\n", "\n").replace('\r', '\n').toUtf8();
}

/// The one that gives the most cells in rows of equal length.
char likeliestDelimiter(const QString& text) {
    constexpr qsizetype sampleLength = 20'000;
    std::pair<qsizetype, char> best{0, ','};
    for (const char delimiter : {'\t', ';', ',', '|'}) {
        std::map<qsizetype, qsizetype> rowsOfLength;
        for (const QStringList& row : rowsIn(withPlainLineEnds(text.left(sampleLength)), delimiter))
            if (const qsizetype score = ++rowsOfLength[row.size()] * (row.size() - 1); score > best.first)
                best = {score, delimiter};
    }
    return best.second;
}

QByteArray guessEncoding(const QByteArray& bytes) {
    const std::unique_ptr<uchardet, void (*)(uchardet_t)> detector(uchardet_new(), uchardet_delete);
    constexpr qsizetype sampleLength = 200'000;
    const auto* const firstAccent =
        std::ranges::find_if(bytes, [](char byte) { return static_cast<unsigned char>(byte) > 0x7F; });
    const QByteArray sample = bytes.mid(bytes.lastIndexOf('\n', firstAccent - bytes.begin()) + 1, sampleLength);
    uchardet_handle_data(detector.get(), sample.constData(), static_cast<std::size_t>(sample.size()));
    uchardet_data_end(detector.get());
    const QByteArray name = QByteArray(uchardet_get_charset(detector.get())).toLower();
    // A few accents are too little to tell Latin pages apart, so only those that spreadsheets write are believed.
    const bool isRareLatin =
        QByteArrayList{"iso-8859-1",  "iso-8859-3", "iso-8859-4", "iso-8859-10",       "iso-8859-15",
                       "iso-8859-16", "ibm852",     "ibm865",     "mac-centraleurope", "viscii"}
            .contains(name);
    return isRareLatin || name.isEmpty() || name == "utf-8" || name == "ascii" ? "windows-1252" : name;
}

} // namespace

Rows parseDelimited(QString text, char delimiter) {
    constexpr qsizetype mostDelimiters = 10'000'000;
    if (text.count(QLatin1Char(delimiter)) > mostDelimiters)
        throw SchoolError(Text::tr("the file holds more than %1 values").arg(mostDelimiters));
    if (std::max(text.count('\n'), text.count('\r')) > mostRows)
        throw SchoolError(Text::tr("the sheet has more than %1 rows").arg(mostRows));
    const QByteArray plain = withPlainLineEnds(std::move(text));
    Extent extent;
    if (!runLibcsv(plain, delimiter, extent))
        throw SchoolError(Text::tr("row %1").arg(extent.row), Text::tr("a quotation mark is opened and never closed"));
    if (extent.isTooWide)
        throw SchoolError(Text::tr("the sheet has more than %1 columns").arg(mostColumns));
    return rowsIn(plain, delimiter);
}

Workbook readCsv(const QByteArray& bytes, const QByteArray& encoding) {
    if (bytes.startsWith("PK\x03\x04"))
        throw SchoolError(Text::tr("this is a workbook, not CSV text; its name must end in .xlsx"));
    Workbook book;
    if (encoding.isEmpty() && !isUnicode(bytes))
        book.guessedEncoding = guessEncoding(bytes);
    const QString text = decodeText(bytes, encoding.isEmpty() ? book.guessedEncoding : encoding);
    const bool declaresDelimiter = text.startsWith(u"sep=") && text.size() > 4;
    book.sheets.push_back(
        {.rows = parseDelimited(text, declaresDelimiter ? text[4].toLatin1() : likeliestDelimiter(text))});
    return book;
}

QString toTabSeparated(const Rows& rows) {
    QString text;
    for (QStringList row : rows) {
        for (QString& cell : row)
            if (cell.contains('\t') || cell.contains('\n') || cell.startsWith('"'))
                cell = '"' + cell.replace('"', "\"\"") + '"';
        text += row.join('\t') + '\n';
    }
    return text;
}

QString columnLetters(int column) {
    constexpr int letters = 26;
    return (column >= letters ? columnLetters((column / letters) - 1) : QString()) + QChar(u'A' + (column % letters));
}

int columnOfLetters(QStringView letters) {
    int column = 0;
    for (const QChar letter : letters) {
        if (letter.toUpper() < u'A' || letter.toUpper() > u'Z' || letters.size() > 2)
            return -1;
        column = (column * 26) + letter.toUpper().unicode() - u'A' + 1;
    }
    return column - 1;
}

} // namespace orario::sheets

orario::Format orario::csvSheetFormat() {
    return {.extensions = {"csv", "tsv"}, .title = Text::later("Spreadsheet as text"), .readSheets = sheets::readCsv};
}
