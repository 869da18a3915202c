#include "ui/sheets/sheet_view.h"

#include "core/model/lists.h"
#include "core/model/school_error.h"
#include "ui/sheets/cell_editor.h"

#include <QAction>
#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QKeyEvent>
#include <QStyledItemDelegate>

namespace orario::ui {
namespace {

class CellDelegate final : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                          const QModelIndex& index) const override {
        auto* editor = new CellEditor(index.data(SheetModel::suggestionsRole).toStringList(), parent);
        editor->setAccessibleName(index.model()->headerData(index.column(), Qt::Horizontal).toString());
        return editor;
    }

    void updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                              const QModelIndex& /*index*/) const override {
        editor->setGeometry(option.rect);
    }

protected:
    bool eventFilter(QObject* editor, QEvent* event) override {
        // Qt commits on Enter only later, when a fast typist's next key has already gone to the old cell.
        const auto* key = event->type() == QEvent::KeyPress ? dynamic_cast<QKeyEvent*>(event) : nullptr;
        if (key == nullptr || (key->key() != Qt::Key_Return && key->key() != Qt::Key_Enter))
            return QStyledItemDelegate::eventFilter(editor, event);
        Q_EMIT commitData(qobject_cast<QWidget*>(editor));
        Q_EMIT closeEditor(qobject_cast<QWidget*>(editor), SubmitModelCache);
        return true;
    }
};

} // namespace

SheetView::SheetView(SheetModel& model) : model_(&model) {
    setModel(&model);
    setItemDelegate(new CellDelegate(this));
    setAccessibleName(model.spec().title);
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
    setHorizontalScrollMode(ScrollPerPixel);
    setWordWrap(false);
    setIconSize(QSize(1, 1) * (fontMetrics().height() - 1));
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 10);
    verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    horizontalHeader()->setStretchLastSection(true);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeading | Qt::AlignVCenter);
    horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    horizontalHeader()->setSortIndicatorClearable(true);
    setSortingEnabled(!model.spec().move);
    for (int position = 0; const SheetColumn& column : model.spec().columns)
        setColumnWidth(position++, std::max(fontMetrics().horizontalAdvance(u'n') * column.width,
                                            fontMetrics().horizontalAdvance(column.title) + 12) +
                                       10);
    setColumnWidth(0, std::max(columnWidth(0), fontMetrics().horizontalAdvance(model.spec().invitation) + 12));
    setCurrentIndex(model.index(0, 0));
    addClipboardActions();
}

void SheetView::addClipboardActions() {
    const auto add = [this](const QString& text, QKeySequence::StandardKey keys, const std::function<void()>& handler) {
        QAction* action = addAction(text, this, handler);
        action->setShortcuts(keys);
        action->setShortcutContext(Qt::WidgetShortcut);
    };
    add(tr("Cu&t"), QKeySequence::Cut, [this] {
        copy();
        clearCells();
    });
    add(tr("&Copy"), QKeySequence::Copy, [this] { copy(); });
    add(tr("&Paste"), QKeySequence::Paste, [this] {
        try {
            paste();
        } catch (const SchoolError& error) {
            Q_EMIT edited(error.message());
        }
    });
    addAction(QString())->setSeparator(true);
    setContextMenuPolicy(Qt::ActionsContextMenu);
}

std::pair<std::vector<int>, std::vector<int>> SheetView::selectedLines() const {
    std::vector<int> rows;
    std::vector<int> columns;
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        for (int row = range.top(); row <= std::min(range.bottom(), model_->itemCount() - 1); ++row)
            rows.push_back(row);
        for (int column = range.left(); column <= range.right(); ++column)
            columns.push_back(column);
    }
    return {sortedSet(rows), sortedSet(columns)};
}

std::vector<RowId> SheetView::selectedItems() const {
    std::vector<RowId> ids;
    for (const int row : selectedLines().first)
        if (const std::optional<RowId> id = model_->idAt(row))
            ids.push_back(*id);
    return ids;
}

void SheetView::selectItems(const std::vector<RowId>& ids) {
    const int column = std::max(0, currentIndex().column());
    QItemSelection cells;
    for (const RowId id : ids)
        cells.select(model_->index(model_->rowOf(id), column), model_->index(model_->rowOf(id), column));
    if (!cells.isEmpty())
        setCurrentIndex(cells.front().topLeft());
    selectionModel()->select(cells, QItemSelectionModel::ClearAndSelect);
}

std::vector<SheetModel::Entry> SheetView::fill(const QString& text, std::optional<int> column) const {
    std::vector<SheetModel::Entry> entries;
    for (const QModelIndex& cell : selectedIndexes())
        if (cell.row() < model_->itemCount() && column.value_or(cell.column()) == cell.column())
            entries.push_back({cell.row(), cell.column(), text});
    return entries;
}

void SheetView::commitData(QWidget* editor) {
    const QModelIndex cell = indexAt(editor->geometry().center());
    const auto* field = qobject_cast<QLineEdit*>(editor);
    if (!cell.isValid() || !field->isModified())
        return;
    std::vector<SheetModel::Entry> entries{{cell.row(), cell.column(), field->text()}};
    if (cell.row() < model_->itemCount() && selectionModel()->isSelected(cell))
        entries = fill(field->text(), cell.column());
    const QString refusal = model_->enter(entries);
    refused_ = !refusal.isEmpty();
    Q_EMIT edited(refusal);
}

void SheetView::closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) {
    // What was refused stays to be corrected, unless the user has gone elsewhere or pressed Escape.
    if (std::exchange(refused_, false) && hint != QAbstractItemDelegate::NoHint &&
        hint != QAbstractItemDelegate::RevertModelCache)
        return;
    QTableView::closeEditor(editor, QAbstractItemDelegate::NoHint);
    if (hint == QAbstractItemDelegate::SubmitModelCache)
        moveToNextRow();
    else if (hint == QAbstractItemDelegate::EditNextItem || hint == QAbstractItemDelegate::EditPreviousItem)
        selectionModel()->setCurrentIndex(
            moveCursor(hint == QAbstractItemDelegate::EditNextItem ? MoveNext : MovePrevious, {}),
            QItemSelectionModel::ClearAndSelect);
}

void SheetView::moveToNextRow() {
    const int row = std::min(currentIndex().row() + 1, model_->itemCount());
    const int column = std::exchange(firstTabbedColumn_, std::nullopt).value_or(currentIndex().column());
    selectionModel()->setCurrentIndex(model_->index(row, row == model_->itemCount() ? 0 : column),
                                      QItemSelectionModel::ClearAndSelect);
}

QModelIndex SheetView::moveCursor(CursorAction action, Qt::KeyboardModifiers modifiers) {
    if (action != MoveNext && action != MovePrevious) {
        firstTabbedColumn_.reset();
        return QTableView::moveCursor(action, modifiers);
    }
    firstTabbedColumn_ = firstTabbedColumn_.value_or(std::max(0, currentIndex().column()));
    const int columns = model_->columnCount({});
    const int step = action == MoveNext ? 1 : -1;
    for (int position = (currentIndex().row() * columns) + currentIndex().column() + step;
         position >= 0 && position <= model_->itemCount() * columns; position += step)
        if (const QModelIndex cell = model_->index(position / columns, position % columns);
            cell.flags().testFlag(Qt::ItemIsEditable))
            return cell;
    return currentIndex();
}

void SheetView::copy() const {
    const auto [rows, columns] = selectedLines();
    sheets::Rows cells;
    for (const int row : rows) {
        QStringList& line = cells.emplace_back();
        for (const int column : columns)
            line.append(model_->index(row, column).data(Qt::EditRole).toString());
    }
    QApplication::clipboard()->setText(sheets::toTabSeparated(cells));
}

void SheetView::paste() {
    sheets::Rows cells = sheets::parseDelimited(QApplication::clipboard()->text(), '\t');
    const auto [rows, columns] = selectedLines();
    const int top = rows.empty() ? model_->itemCount() : rows.front();
    const int left = columns.empty() ? 0 : columns.front();
    if (cells.size() > 1 &&
        cells.front().value(0).trimmed().compare(model_->headerData(left, Qt::Horizontal, Qt::DisplayRole).toString(),
                                                 Qt::CaseInsensitive) == 0)
        cells.erase(cells.begin());
    if (cells.size() == 1 && cells.front().size() == 1 && !rows.empty()) {
        Q_EMIT edited(model_->enter(fill(cells.front().front())));
        return;
    }
    std::vector<SheetModel::Entry> entries;
    for (int row = top; const QStringList& line : cells) {
        for (int column = left; const QString& text : line) {
            if (column < model_->columnCount({}))
                entries.push_back({row, column++, text});
            else if (!text.trimmed().isEmpty())
                throw SchoolError(tr("the pasted cells reach past the last column"));
        }
        ++row;
    }
    Q_EMIT edited(model_->enter(entries));
}

void SheetView::clearCells() {
    // An item cannot be without its first cell, so emptying that is deleting it.
    if (contains(selectedLines().second, 0))
        Q_EMIT deletionRequested();
    else
        Q_EMIT edited(model_->enter(fill({})));
}

void SheetView::keyPressEvent(QKeyEvent* event) {
    const bool isTab = event->key() == Qt::Key_Tab || event->key() == Qt::Key_Backtab;
    if (isTab && event->modifiers().testFlag(Qt::ControlModifier)) {
        event->ignore();
    } else if (event->key() == Qt::Key_Delete || event->key() == Qt::Key_Backspace) {
        clearCells();
    } else if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        moveToNextRow();
    } else {
        QTableView::keyPressEvent(event);
    }
}

void SheetView::mousePressEvent(QMouseEvent* event) {
    firstTabbedColumn_.reset();
    QTableView::mousePressEvent(event);
}

} // namespace orario::ui
