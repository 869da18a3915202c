#pragma once

#include <QString>

#include <map>

namespace orario::sheets {

/// Splits delimited text into cells as RFC 4180 does, except that a quotation mark is a plain character where it is
/// never closed, or where the cell that it would open holds what looks like the sheet's own rows or cells.
class DelimitedScanner {
public:
    struct Cell {
        /// Without the spaces or quotation marks around it.
        QStringView text;
        bool isQuoted = false;
        bool endsRow = false;
        /// Where the next cell begins.
        qsizetype next = 0;

        [[nodiscard]] QString value() const;
    };

    /// Lines must end in \n alone, and the text must outlive the scanner.
    DelimitedScanner(QStringView text, char delimiter) : text_(text), delimiter_(QLatin1Char(delimiter)) {}

    [[nodiscard]] bool atEnd() const { return position_ >= text_.size() && column_ == 0; }
    /// A blank line is one empty cell.
    Cell nextCell();

private:
    enum class LoneMark : std::uint8_t { Quotes, IsDitto };

    [[nodiscard]] qsizetype afterSpaces(qsizetype at) const;
    [[nodiscard]] bool isCellEnd(qsizetype at) const;
    [[nodiscard]] bool isLastInCell(qsizetype at) const { return isCellEnd(afterSpaces(at + 1)); }
    [[nodiscard]] bool isFirstInCell(qsizetype at) const;
    [[nodiscard]] bool isMarkAt(qsizetype at) const { return at < text_.size() && text_[at] == u'"'; }
    [[nodiscard]] qsizetype lineEnd(qsizetype at) const;

    /// -1 if there is none before `limit`.
    [[nodiscard]] qsizetype closingMark(qsizetype opening, qsizetype limit) const;
    /// The cell that starts at `start`, which is not quoted if `closing` is -1.
    [[nodiscard]] Cell cellAt(qsizetype start, qsizetype closing) const;
    [[nodiscard]] int cellsToLineEnd(qsizetype start, LoneMark loneMark) const;

    [[nodiscard]] bool couldBeRow(int cells) const;
    [[nodiscard]] bool wouldSwallowRows(qsizetype opening, qsizetype closing) const;
    bool areDittosInOneLine(qsizetype opening, qsizetype closing);
    void noteRow(QStringView row);

    QStringView text_;
    QChar delimiter_;
    qsizetype position_ = 0;
    qsizetype rowStart_ = 0;
    int column_ = 0;

    /// What the rows so far were like. Those of one cell are left out.
    std::map<int, int> rowsOfWidth_;
    int usualWidth_ = 0;
    bool spacesFollowDelimiters_ = false;

    /// A line's lone marks are judged once.
    qsizetype judgedUntil_ = 0;
    bool lineHasDittos_ = false;
};

} // namespace orario::sheets
