#pragma once

#include <QStringList>

#include <vector>

namespace orario::sheets {

constexpr int mostRows = 100'000;
constexpr int mostColumns = 256;

/// Cells as text. Rows keep their numbers, blank ones included, and may differ in length.
using Rows = std::vector<QStringList>;

/// Both ends are included.
struct MergedCells {
    int firstRow = 0;
    int firstColumn = 0;
    int lastRow = 0;
    int lastColumn = 0;
    bool operator==(const MergedCells&) const = default;
};

/// Each cell has the text that a spreadsheet program shows in it, except that a date reads as 2026-09-14.
struct Sheet {
    QString name;
    Rows rows;
    /// Every cell of such a range has its value in `rows`.
    std::vector<MergedCells> merges;
    /// Ascending. They are in `rows` all the same. Rows that a filter hides are still data, and are not listed.
    std::vector<int> hiddenRows;
    std::vector<int> hiddenColumns;
    bool isHidden = false;
    /// Why the sheet could not be read, such as its width. It then has no rows, and matters only if it is chosen.
    QString fault;
};

struct Workbook {
    /// Never empty.
    std::vector<Sheet> sheets;
    /// Set if the file is in a legacy code page that had to be guessed.
    QByteArray guessedEncoding;
    /// Doubts that the reader had to settle, in words for the user.
    QStringList cautions;
};

/// Finds the delimiter, and the encoding unless one is given. Throws SchoolError.
Workbook readCsv(const QByteArray& bytes, const QByteArray& encoding = {});
/// These throw SchoolError, also if every sheet has a fault.
Workbook readXlsx(const QByteArray& bytes);
/// Zipped or flat.
Workbook readOds(const QByteArray& bytes);
/// Also reads what other programs export under that extension: a web page, XML, text or a newer workbook.
Workbook readXls(const QByteArray& bytes, const QByteArray& encoding = {});

Rows parseDelimited(QString text, char delimiter);
/// As spreadsheets put cells on the clipboard.
QString toTabSeparated(const Rows& rows);

/// "A" for 0, "AA" for 26.
QString columnLetters(int column);
/// The inverse; -1 if the text is not one or two letters.
int columnOfLetters(QStringView letters);

} // namespace orario::sheets
