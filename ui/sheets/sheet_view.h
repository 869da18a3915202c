#pragma once

#include "ui/sheets/sheet_model.h"

#include <QTableView>

namespace orario::ui {

/// A table that types, moves, copies and pastes like a spreadsheet.
class SheetView : public QTableView {
    Q_OBJECT

public:
    explicit SheetView(SheetModel& model);

    /// The items that have a selected cell, from the top down.
    [[nodiscard]] std::vector<RowId> selectedItems() const;
    void selectItems(const std::vector<RowId>& ids);

Q_SIGNALS:
    /// After every attempt at an edit. The cause is empty if it was made.
    void edited(const QString& refusal);
    void deletionRequested();

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    QModelIndex moveCursor(CursorAction action, Qt::KeyboardModifiers modifiers) override;
    void commitData(QWidget* editor) override;
    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override;

private:
    /// The rows and the columns that have a selected cell.
    [[nodiscard]] std::pair<std::vector<int>, std::vector<int>> selectedLines() const;
    /// For every selected cell of an item, or only those in one column.
    [[nodiscard]] std::vector<SheetModel::Entry> fill(const QString& text, std::optional<int> column = {}) const;
    void addClipboardActions();
    void copy() const;
    void paste();
    void clearCells();
    void moveToNextRow();

    SheetModel* model_;
    /// Enter returns to the column in which a run of Tabs began.
    std::optional<int> firstTabbedColumn_;
    bool refused_ = false;
};

} // namespace orario::ui
