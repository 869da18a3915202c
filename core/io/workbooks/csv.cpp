#include "core/io/format_list.h"
#include "core/io/text_decoding.h"
#include "core/io/workbooks/compound_file.h"
#include "core/io/workbooks/delimited.h"
#include "core/io/workbooks/encoding_guess.h"
#include "core/io/workbooks/sheet.h"
#include "core/language/text.h"
#include "core/model/school_error.h"

#include <map>
#include <utility>

namespace orario::sheets {
namespace {

struct Delimited {
    Rows rows;
    /// The numbers of the rows in which a cell begins with a quotation mark that is not closed.
    QStringList rowsWithStrayMarks;
};

QString withPlainLineEnds(QString text) {
    text.replace("\r\n", "\n").replace('\r', '\n');
    return text;
}

/// A first pass that keeps nothing, so that a sheet is refused before it fills the memory.
void checkWidth(QStringView text, char delimiter) {
    int column = 0;
    for (DelimitedScanner scanner(text, delimiter); !scanner.atEnd();) {
        const DelimitedScanner::Cell cell = scanner.nextCell();
        if (column >= mostColumns && !cell.text.isEmpty())
            throw SchoolError(Text::tr("the sheet has more than %1 columns").arg(mostColumns));
        column = cell.endsRow ? 0 : column + 1;
    }
}

Delimited splitDelimited(QString text, char delimiter) {
    constexpr qsizetype mostDelimiters = 10'000'000;
    if (text.count(QLatin1Char(delimiter)) > mostDelimiters)
        throw SchoolError(Text::tr("the file holds more than %1 values").arg(mostDelimiters));
    if (std::max(text.count('\n'), text.count('\r')) > mostRows)
        throw SchoolError(Text::tr("the sheet has more than %1 rows").arg(mostRows));
    text = withPlainLineEnds(std::move(text));
    checkWidth(text, delimiter);
    Delimited result;
    QStringList row;
    bool hasStrayMark = false;
    for (DelimitedScanner scanner(text, delimiter); !scanner.atEnd();) {
        const DelimitedScanner::Cell cell = scanner.nextCell();
        const bool isBlankLine = cell.endsRow && row.isEmpty() && cell.text.isEmpty() && !cell.isQuoted;
        if (row.size() < mostColumns && !isBlankLine)
            row.append(cell.value());
        if (!cell.isQuoted && cell.text.size() > 1 && cell.text.startsWith(u'"') && cell.text.count(u'"') == 1)
            hasStrayMark = true;
        if (!cell.endsRow)
            continue;
        result.rows.push_back(std::exchange(row, {}));
        if (std::exchange(hasStrayMark, false))
            result.rowsWithStrayMarks.append(QString::number(result.rows.size()));
    }
    return result;
}

/// The most cells that the delimiter gives in rows of equal length. A wrong one cuts quoted cells apart, so a piece
/// with an odd quotation mark counts for nothing.
qsizetype scoreOf(char delimiter, QStringView sample) {
    std::map<qsizetype, qsizetype> rowsOfLength;
    qsizetype best = 0;
    qsizetype length = 0;
    for (DelimitedScanner scanner(sample, delimiter); !scanner.atEnd();) {
        const DelimitedScanner::Cell cell = scanner.nextCell();
        length += cell.isQuoted || cell.text.size() == 1 || cell.text.count(u'"') % 2 == 0 ? 1 : 0;
        if (cell.endsRow) {
            best = std::max(best, ++rowsOfLength[length] * (length - 1));
            length = 0;
        }
    }
    return best;
}

char likeliestDelimiter(const QString& text) {
    constexpr qsizetype sampleLength = 20'000;
    const QString sample = withPlainLineEnds(text.left(sampleLength));
    std::pair<qsizetype, char> best{0, ','};
    for (const char delimiter : {'\t', ';', ',', '|'})
        if (const qsizetype score = scoreOf(delimiter, sample); score > best.first)
            best = {score, delimiter};
    return best.second;
}

} // namespace

Rows parseDelimited(QString text, char delimiter) {
    return splitDelimited(std::move(text), delimiter).rows;
}

Workbook readCsv(const QByteArray& bytes, const QByteArray& encoding) {
    if (bytes.startsWith("PK\x03\x04"))
        throw SchoolError(Text::tr("this is a workbook, not CSV text; its name must end in .xlsx"));
    if (isCompoundFile(bytes))
        throw SchoolError(Text::tr("this is an older kind of Excel workbook; its name must end in .xls"));
    Workbook book;
    if (encoding.isEmpty() && !isUnicode(bytes))
        book.guessedEncoding = guessEncoding(bytes);
    QString text = decodeText(bytes, encoding.isEmpty() ? book.guessedEncoding : encoding);
    const bool declaresDelimiter = text.startsWith(u"sep=") && text.size() > 4;
    const char delimiter = declaresDelimiter ? text.at(4).toLatin1() : likeliestDelimiter(text);
    Delimited delimited = splitDelimited(std::move(text), delimiter);
    book.sheets.push_back({.rows = std::move(delimited.rows)});
    if (!delimited.rowsWithStrayMarks.isEmpty())
        book.cautions.append(
            Text::tr("A quotation mark that begins a cell is read as a plain character in these rows: %1.")
                .arg(listInWords(delimited.rowsWithStrayMarks)));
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
