#pragma once

#include "core/io/workbooks/sheet.h"

#include <utility>

namespace orario::sheets {

using CellRange = MergedCells;

/// A row or column number, or a count of them, cut to a size that is past every limit but safe to add.
int bounded(qint64 number);
[[nodiscard]] bool isWithinLimits(int row, int column);

/// Counts what all the sheets of a workbook hold, and throws SchoolError past a limit.
class WorkbookQuota {
public:
    void addSheet();
    /// A text counts once for each cell that shows it.
    void addCells(qint64 cells, qint64 characters = 0);

private:
    int sheets_ = 0;
    qint64 cells_ = 0;
    qint64 characters_ = 0;
};

/// Takes a sheet's contents in any order, and keeps the limits. Only a value can be out of bounds: merged and hidden
/// ranges are cut to the part of the sheet that has values.
class SheetBuilder {
public:
    SheetBuilder(QString name, WorkbookQuota& quota);

    void put(int row, int column, const QString& text) { fill({row, column, row, column}, text); }
    void fill(const CellRange& range, const QString& text);
    /// The range shows the value of its first cell.
    void merge(const CellRange& range) { merges_.push_back(range); }

    void hide() { sheet_.isHidden = true; }
    void hideRows(int first, int last) { hiddenRows_.emplace_back(first, last); }
    void hideColumns(int first, int last) { hiddenColumns_.emplace_back(first, last); }
    /// A filter is at work on these rows, so those that are hidden are taken as hidden by it.
    void filterRows(int first, int last) { filteredRows_.emplace_back(first, last); }

    void markTooLarge();
    [[nodiscard]] bool hasFault() const { return !sheet_.fault.isEmpty(); }
    [[nodiscard]] Sheet finish();

private:
    void write(const CellRange& range, const QString& text);
    void applyMerge(CellRange range);

    WorkbookQuota* quota_;
    Sheet sheet_;
    int width_ = 0;
    std::vector<CellRange> merges_;
    std::vector<std::pair<int, int>> hiddenRows_;
    std::vector<std::pair<int, int>> hiddenColumns_;
    std::vector<std::pair<int, int>> filteredRows_;
};

/// Throws SchoolError if there is no sheet without a fault.
Workbook workbookOf(std::vector<Sheet> sheets);

/// Refusals that all kinds of workbook share.
[[noreturn]] void refuseDamagedWorkbook();
[[noreturn]] void refuseWorkbookWithPassword();

} // namespace orario::sheets
