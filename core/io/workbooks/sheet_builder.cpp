#include "core/io/workbooks/sheet_builder.h"

#include "core/language/text.h"
#include "core/model/school_error.h"

#include <algorithm>
#include <iterator>

namespace orario::sheets {
namespace {

bool isUnseenControl(QChar character) {
    return character < u' ' && character != u'\n' && character != u'\t';
}

QString withoutControls(QString text) {
    if (!text.isValidUtf16())
        text = QString::fromUtf8(text.toUtf8());
    if (std::ranges::any_of(std::as_const(text), isUnseenControl))
        std::ranges::replace_if(text.replace("\r\n", "\n"), isUnseenControl, QChar(u' '));
    return text;
}

/// The numbers below `end` that are in any of the spans, ascending.
std::vector<int> numbersIn(std::vector<std::pair<int, int>> spans, int end) {
    std::ranges::sort(spans);
    std::vector<int> numbers;
    int next = 0;
    for (const auto& [first, last] : spans)
        for (int number = std::max(next, first); number <= last && number < end; next = ++number)
            numbers.push_back(number);
    return numbers;
}

} // namespace

int bounded(qint64 number) {
    constexpr qint64 pastEveryLimit = 100'000'000;
    return static_cast<int>(std::clamp<qint64>(number, 0, pastEveryLimit));
}

bool isWithinLimits(int row, int column) {
    return row >= 0 && row < mostRows && column >= 0 && column < mostColumns;
}

void WorkbookQuota::addSheet() {
    constexpr int mostSheets = 10'000;
    if (++sheets_ > mostSheets)
        throw SchoolError(Text::tr("the workbook has more than %1 sheets").arg(mostSheets));
}

void WorkbookQuota::addCells(qint64 cells, qint64 characters) {
    constexpr qint64 mostCells = 2'000'000;
    constexpr qint64 mostCharacters = 100'000'000;
    cells_ += cells;
    characters_ += characters;
    if (cells_ > mostCells)
        throw SchoolError(Text::tr("the workbook has more than %1 cells").arg(mostCells));
    if (characters_ > mostCharacters)
        throw SchoolError(Text::tr("the workbook's cells hold more than %1 characters").arg(mostCharacters));
}

SheetBuilder::SheetBuilder(QString name, WorkbookQuota& quota)
    : quota_(&quota), sheet_{.name = withoutControls(std::move(name))} {
    quota.addSheet();
}

void SheetBuilder::fill(const CellRange& range, const QString& text) {
    if (text.isEmpty() || hasFault())
        return;
    if (isWithinLimits(range.firstRow, range.firstColumn) && isWithinLimits(range.lastRow, range.lastColumn))
        write(range, withoutControls(text));
    else
        markTooLarge();
}

void SheetBuilder::write(const CellRange& range, const QString& text) {
    if (const qint64 newRows = range.lastRow + 1 - std::ssize(sheet_.rows); newRows > 0) {
        quota_->addCells(newRows);
        sheet_.rows.resize(static_cast<std::size_t>(range.lastRow) + 1);
    }
    const qint64 columns = range.lastColumn - range.firstColumn + 1;
    for (int number = range.firstRow; number <= range.lastRow; ++number) {
        QStringList& row = sheet_.rows[static_cast<std::size_t>(number)];
        quota_->addCells(std::max<qint64>(columns, range.lastColumn + 1 - row.size()), columns * text.size());
        row.resize(std::max<qsizetype>(row.size(), range.lastColumn + 1));
        std::fill_n(row.begin() + range.firstColumn, columns, text);
    }
    width_ = std::max(width_, range.lastColumn + 1);
}

void SheetBuilder::applyMerge(CellRange range) {
    range.lastRow = std::min(range.lastRow, static_cast<int>(sheet_.rows.size()) - 1);
    range.lastColumn = std::min(range.lastColumn, width_ - 1);
    const int furtherRows = range.lastRow - range.firstRow;
    const int furtherColumns = range.lastColumn - range.firstColumn;
    if (!isWithinLimits(range.firstRow, range.firstColumn) || furtherRows < 0 || furtherColumns < 0 ||
        furtherRows + furtherColumns == 0)
        return;
    const QString text = sheet_.rows[static_cast<std::size_t>(range.firstRow)].value(range.firstColumn);
    // An empty range is written too, as the cells that it covers may keep values from before they were merged.
    write(range, text);
    if (!text.isEmpty())
        sheet_.merges.push_back(range);
}

void SheetBuilder::markTooLarge() {
    sheet_.fault = Text::tr("a sheet has more than %1 rows or %2 columns").arg(mostRows).arg(mostColumns);
    sheet_.rows = {};
}

Sheet SheetBuilder::finish() {
    if (hasFault())
        return std::move(sheet_);
    for (const CellRange& range : merges_)
        applyMerge(range);
    const int height = static_cast<int>(sheet_.rows.size());
    std::ranges::set_difference(numbersIn(std::move(hiddenRows_), height), numbersIn(std::move(filteredRows_), height),
                                std::back_inserter(sheet_.hiddenRows));
    sheet_.hiddenColumns = numbersIn(std::move(hiddenColumns_), width_);
    return std::move(sheet_);
}

Workbook workbookOf(std::vector<Sheet> sheets) {
    if (sheets.empty())
        throw SchoolError(Text::tr("the workbook has no sheets"));
    if (std::ranges::none_of(sheets, [](const Sheet& sheet) { return sheet.fault.isEmpty(); }))
        throw SchoolError(sheets.front().fault);
    return {.sheets = std::move(sheets)};
}

void refuseDamagedWorkbook() {
    throw SchoolError(Text::tr("the workbook is damaged; it may have been cut off while it was copied"));
}

void refuseWorkbookWithPassword() {
    throw SchoolError(Text::tr("the workbook is protected by a password; save a copy without one"));
}

} // namespace orario::sheets
