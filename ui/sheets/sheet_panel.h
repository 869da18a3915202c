#pragma once

#include "ui/document/page.h"
#include "ui/sheets/sheet_spec.h"

class QHBoxLayout;
class QLabel;
class QLineEdit;
class QToolButton;

namespace orario::ui {

class FeedbackLabel;
class SheetModel;
class SheetView;

/// A sheet with its buttons, its search field, and a line that explains the current cell.
class SheetPanel : public Page {
    Q_OBJECT

public:
    SheetPanel(Document& document, const SheetSpec& spec);

    [[nodiscard]] SheetView& view() const { return *view_; }
    [[nodiscard]] const SheetSpec& spec() const;
    /// Selects the row, whatever was being searched for.
    void reveal(RowId id);
    /// A button that works on the selected rows.
    void addRowAction(const QString& name, const QString& text, const QKeySequence& shortcut,
                      const std::function<void()>& action);
    /// An undoable edit, whose refusal is shown under the sheet.
    void edit(const QString& undoText, const std::function<void(School&)>& change);

Q_SIGNALS:
    /// Other rows are selected, or the school has changed.
    void selectionChanged();

protected:
    void refresh() override;

private:
    void deleteRows();
    void duplicateRows();
    void moveRows(int step);
    void countWarnings();
    void goToNextWarning();
    void explainCurrent();
    void reportEdit(const QString& refusal);

    SheetModel* model_;
    SheetView* view_;
    QHBoxLayout* buttons_;
    QLineEdit* search_;
    QToolButton* warnings_;
    QLabel* detail_;
    FeedbackLabel* feedback_;
    QList<QAction*> rowActions_;
};

} // namespace orario::ui
