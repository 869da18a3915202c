#include "core/io/workbooks/delimited.h"

namespace orario::sheets {

QString DelimitedScanner::Cell::value() const {
    return isQuoted ? text.toString().replace("\"\"", "\"") : text.toString();
}

DelimitedScanner::Cell DelimitedScanner::nextCell() {
    const qsizetype start = afterSpaces(position_);
    qsizetype closing = isMarkAt(start) ? closingMark(start, text_.size()) : -1;
    if (closing >= 0 && usualWidth_ > 0) {
        const bool spansLines = text_.sliced(start, closing - start).contains(u'\n');
        if (spansLines ? wouldSwallowRows(start, closing) : areDittosInOneLine(start, closing))
            closing = -1;
    }
    const Cell cell = cellAt(start, closing);
    position_ = cell.next;
    ++column_;
    if (cell.endsRow) {
        noteRow(text_.sliced(rowStart_, position_ - rowStart_));
        rowStart_ = position_;
        column_ = 0;
    }
    return cell;
}

qsizetype DelimitedScanner::afterSpaces(qsizetype at) const {
    while (at < text_.size() && text_[at] == u' ' && delimiter_ != u' ')
        ++at;
    return at;
}

bool DelimitedScanner::isCellEnd(qsizetype at) const {
    return at >= text_.size() || text_[at] == delimiter_ || text_[at] == u'\n';
}

bool DelimitedScanner::isFirstInCell(qsizetype at) const {
    while (at > 0 && text_[at - 1] == u' ' && delimiter_ != u' ')
        --at;
    return at == 0 || isCellEnd(at - 1);
}

qsizetype DelimitedScanner::lineEnd(qsizetype at) const {
    const qsizetype end = text_.indexOf(u'\n', at);
    return end < 0 ? text_.size() : end;
}

qsizetype DelimitedScanner::closingMark(qsizetype opening, qsizetype limit) const {
    // Some programs do not double the marks within a cell. That is allowed for pairs of them, in one line.
    int undoubled = 0;
    bool spansLines = false;
    for (qsizetype at = opening + 1; at < limit; ++at) {
        spansLines = spansLines || text_[at] == u'\n';
        if (spansLines && undoubled > 0)
            return -1;
        if (text_[at] != u'"')
            continue;
        const bool isPaired = undoubled % 2 == 0;
        if (isPaired && isMarkAt(at + 1))
            ++at;
        else if (isLastInCell(at))
            return isPaired ? at : -1;
        else if (isFirstInCell(at))
            return -1;
        else
            ++undoubled;
    }
    return -1;
}

DelimitedScanner::Cell DelimitedScanner::cellAt(qsizetype start, qsizetype closing) const {
    qsizetype end = std::max(start, closing + 1);
    while (!isCellEnd(end))
        ++end;
    QStringView inside = closing < 0 ? text_.sliced(start, end - start) : text_.sliced(start + 1, closing - start - 1);
    while (closing < 0 && inside.endsWith(u' '))
        inside.chop(1);
    return {inside, closing >= 0, end == text_.size() || text_[end] == u'\n', std::min(end + 1, text_.size())};
}

int DelimitedScanner::cellsToLineEnd(qsizetype start, LoneMark loneMark) const {
    const qsizetype limit = lineEnd(start);
    int count = 0;
    for (Cell cell{.next = start}; !cell.endsRow;) {
        // Where the rows have no space after a delimiter, one that has is a comma in a sentence.
        const qsizetype first = afterSpaces(cell.next);
        const bool isProse = count > 0 && first > cell.next && !spacesFollowDelimiters_ && !isCellEnd(first);
        const qsizetype closing = isMarkAt(first) ? closingMark(first, limit) : -1;
        const bool hasLoneMark = closing >= 0 && (isLastInCell(first) || isFirstInCell(closing));
        cell = cellAt(first, hasLoneMark && loneMark == LoneMark::IsDitto ? -1 : closing);
        count += isProse ? 0 : 1;
    }
    return count;
}

/// Rows that are typed by hand often lack their last, empty cells.
bool DelimitedScanner::couldBeRow(int cells) const {
    return 2 * cells > usualWidth_ && cells >= usualWidth_ - 2 && cells <= rowsOfWidth_.rbegin()->first + 1;
}

bool DelimitedScanner::wouldSwallowRows(qsizetype opening, qsizetype closing) const {
    const qsizetype lastLine = text_.lastIndexOf(u'\n', closing) + 1;
    const int first = column_ + cellsToLineEnd(opening, LoneMark::IsDitto);
    const int last = cellsToLineEnd(lastLine, LoneMark::IsDitto);
    if (!couldBeRow(first) || !couldBeRow(last))
        return false;
    int linesBetween = 0;
    int rowsBetween = 0;
    for (qsizetype line = lineEnd(opening) + 1; line < lastLine; line = lineEnd(line) + 1) {
        linesBetween += text_[line] == u'\n' ? 0 : 1;
        rowsBetween += couldBeRow(cellsToLineEnd(line, LoneMark::IsDitto)) ? 1 : 0;
    }
    const bool areLone = isLastInCell(opening) && isFirstInCell(closing);
    // In a narrow sheet, a comma or two are all that the lines of a real cell need to look like rows.
    if (!areLone && usualWidth_ <= (linesBetween > 0 ? 2 : 3))
        return false;
    if (linesBetween > 0)
        return 2 * rowsBetween >= linesBetween || (areLone && std::min(first, last) >= usualWidth_);
    const int asOneRow = column_ + cellsToLineEnd(closing, LoneMark::IsDitto);
    return std::min(first, last) >= usualWidth_ || (areLone && asOneRow != usualWidth_);
}

bool DelimitedScanner::areDittosInOneLine(qsizetype opening, qsizetype closing) {
    if (!isFirstInCell(closing))
        return false;
    if (opening >= judgedUntil_) {
        const auto misfit = [&](LoneMark mark) {
            return std::abs(column_ + cellsToLineEnd(opening, mark) - usualWidth_);
        };
        judgedUntil_ = lineEnd(opening);
        lineHasDittos_ = misfit(LoneMark::IsDitto) < misfit(LoneMark::Quotes);
    }
    return lineHasDittos_;
}

void DelimitedScanner::noteRow(QStringView row) {
    if (column_ == 1)
        return;
    const int rows = ++rowsOfWidth_[column_];
    if (usualWidth_ == 0 || std::pair(rows, column_) > std::pair(rowsOfWidth_[usualWidth_], usualWidth_)) {
        usualWidth_ = column_;
        spacesFollowDelimiters_ = row.count(QString(delimiter_) + u' ') >= column_ - 1;
    }
}

} // namespace orario::sheets
