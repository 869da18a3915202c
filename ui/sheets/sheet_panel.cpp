#include "ui/sheets/sheet_panel.h"

#include "core/editing/removal.h"
#include "core/language/text.h"
#include "core/model/lists.h"
#include "core/model/school_error.h"
#include "core/model/validation.h"
#include "ui/document/document.h"
#include "ui/sheets/sheet_view.h"
#include "ui/style/icons.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/search_field.h"

#include <QAction>
#include <QHBoxLayout>
#include <QLineEdit>
#include <QMessageBox>
#include <QShortcut>
#include <QToolButton>

namespace orario::ui {

SheetPanel::SheetPanel(Document& document, const SheetSpec& spec)
    : Page(document),
      model_(new SheetModel(document, spec, this)),
      view_(new SheetView(*model_)),
      buttons_(new QHBoxLayout),
      search_(searchField(tr("Search"))),
      warnings_(new QToolButton),
      detail_(plainLabel()),
      feedback_(new FeedbackLabel) {
    setObjectName(spec.title);
    setFocusProxy(view_);
    search_->setMaximumWidth(fontMetrics().height() * 14);
    auto* top = new QHBoxLayout;
    top->addWidget(headingLabel(spec.title, 1.25));
    top->addSpacing(8);
    top->addLayout(buttons_);
    top->addStretch();
    top->addWidget(warnings_);
    top->addWidget(search_);
    auto* column = new QVBoxLayout(this);
    column->addLayout(top);
    column->addWidget(view_, 1);
    column->addWidget(detail_);
    column->addWidget(feedback_);
    search_->setVisible(!spec.move);
    detail_->setVisible(static_cast<bool>(spec.detail));

    if (spec.move) {
        addRowAction("up", tr("Up"), Qt::ALT | Qt::Key_Up, [this] { moveRows(-1); });
        addRowAction("down", tr("Down"), Qt::ALT | Qt::Key_Down, [this] { moveRows(1); });
    } else {
        addRowAction("duplicate", tr("Duplicate"), Qt::CTRL | Qt::Key_D, [this] { duplicateRows(); });
    }
    addRowAction("delete", tr("Delete"), Qt::CTRL | Qt::Key_Minus, [this] { deleteRows(); });
    warnings_->setObjectName("warnings");
    warnings_->setFocusPolicy(Qt::NoFocus);
    warnings_->setIcon(glyphIcon(Glyph::Fault));
    warnings_->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    warnings_->setToolTip(tr("Go to the next cell that needs attention (F4)"));
    new QShortcut(Qt::Key_F4, warnings_, this, [this] { goToNextWarning(); });
    connect(warnings_, &QToolButton::clicked, this, &SheetPanel::goToNextWarning);
    connect(model_, &QAbstractItemModel::modelReset, this, &SheetPanel::countWarnings);

    connect(search_, &QLineEdit::textChanged, model_, &SheetModel::search);
    connect(search_, &QLineEdit::returnPressed, view_, qOverload<>(&QWidget::setFocus));
    connect(model_, &QAbstractItemModel::modelReset, this, [this] { view_->setCurrentIndex(model_->index(0, 0)); });
    connect(&document, &Document::replaced, this, [this] {
        search_->clear();
        view_->sortByColumn(-1, Qt::AscendingOrder);
    });
    connect(view_, &SheetView::deletionRequested, this, &SheetPanel::deleteRows);
    connect(view_, &SheetView::edited, this, &SheetPanel::reportEdit);
    connect(view_->selectionModel(), &QItemSelectionModel::selectionChanged, this, &SheetPanel::explainCurrent);
    connect(view_->selectionModel(), &QItemSelectionModel::currentChanged, this, &SheetPanel::explainCurrent);
}

const SheetSpec& SheetPanel::spec() const {
    return model_->spec();
}

void SheetPanel::addRowAction(const QString& name, const QString& text, const QKeySequence& shortcut,
                              const std::function<void()>& action) {
    auto* added = new QAction(text, this);
    added->setObjectName(name);
    added->setShortcut(shortcut);
    added->setShortcutContext(Qt::WidgetShortcut);
    added->setToolTip(
        tr("%1 (%2)", "action, its keys").arg(added->iconText(), shortcut.toString(QKeySequence::NativeText)));
    connect(added, &QAction::triggered, this, [action] {
        commitTyping();
        action();
    });
    auto* button = new QToolButton;
    button->setDefaultAction(added);
    // Tab skips these buttons, as on a tool bar. Keyboard users have the shortcut and the context menu.
    button->setFocusPolicy(Qt::NoFocus);
    buttons_->addWidget(button);
    view_->addAction(added);
    rowActions_.append(added);
}

void SheetPanel::refresh() {
    model_->refresh();
    countWarnings();
    explainCurrent();
}

void SheetPanel::reveal(RowId id) {
    search_->clear();
    view_->selectItems({id});
}

void SheetPanel::countWarnings() {
    // Counting costs a pass over the sheet, and refresh() follows when it is shown.
    const int count = isVisible() ? countOf(model_->cellsWithWarnings()) : 0;
    warnings_->setText(tr("%n cell(s) to check", nullptr, count));
    warnings_->setVisible(count > 0);
}

void SheetPanel::goToNextWarning() {
    commitTyping();
    const QModelIndexList cells = model_->cellsWithWarnings();
    if (cells.isEmpty())
        return;
    const auto next =
        std::ranges::find_if(cells, [&](const QModelIndex& cell) { return view_->currentIndex() < cell; });
    view_->selectionModel()->setCurrentIndex(next == cells.end() ? cells.front() : *next,
                                             QItemSelectionModel::ClearAndSelect);
    view_->setFocus();
}

void SheetPanel::explainCurrent() {
    const QModelIndex cell = view_->currentIndex();
    const std::optional<RowId> id = model_->idAt(cell.row());
    const bool anySelected = !view_->selectedItems().empty();
    for (QAction* action : std::as_const(rowActions_))
        action->setEnabled(anySelected);
    detail_->setText(id && spec().detail ? spec().detail(document(), *id) : QString());
    QStringList words;
    if (model_->itemCount() == 0)
        words.append(search_->text().isEmpty() ? spec().advice : tr("Nothing matches the search."));
    else if (cell.isValid())
        words = {cell.data(SheetModel::warningRole).toString(),
                 model_->headerData(cell.column(), Qt::Horizontal, Qt::ToolTipRole).toString()};
    const QString explanation = words.join(' ').trimmed();
    feedback_->say(explanation.isEmpty() ? tr("Ctrl+Tab leaves the sheet.") : explanation);
    Q_EMIT selectionChanged();
}

void SheetPanel::reportEdit(const QString& refusal) {
    if (!refusal.isEmpty())
        feedback_->refuse(refusal);
}

void SheetPanel::edit(const QString& undoText, const std::function<void(School&)>& change) {
    reportEdit(tryEdit(document(), undoText, change));
}

void SheetPanel::deleteRows() {
    const std::vector<RowId> ids = view_->selectedItems();
    if (ids.empty())
        return;
    QStringList names;
    for (const RowId id : ids)
        names.append(spec().name(document(), id));
    const auto remove = [&](School& school) { spec().remove(school, ids); };
    try {
        const School after = document().edited(remove);
        validate(after);
        const QStringList losses = describeLosses(document().school(), after, spec().ownKind, countOf(ids));
        QMessageBox question(QMessageBox::Question, tr("Delete"),
                             tr("Delete %1?").arg(listInWords(names)) + "\n\n" + losses.join('\n'),
                             QMessageBox::Yes | QMessageBox::Cancel, this);
        question.setTextFormat(Qt::PlainText);
        if (!losses.isEmpty() && question.exec() != QMessageBox::Yes)
            return;
        if (const QString refusal = document().tryEdit(tr("Delete %1").arg(listInWords(names)), remove);
            !refusal.isEmpty())
            reportEdit(refusal);
        else
            feedback_->say(tr("Deleted: %1. Undo (Ctrl+Z) takes that back.").arg(listInWords(names)));
    } catch (const SchoolError& error) {
        reportEdit(error.message());
    }
}

void SheetPanel::duplicateRows() {
    std::vector<RowId> copies;
    edit(tr("Duplicate %1").arg(spec().title), [&](School& school) {
        for (const RowId id : view_->selectedItems())
            copies.push_back(spec().duplicate(school, id));
    });
    view_->selectItems(copies);
}

void SheetPanel::moveRows(int step) {
    std::vector<RowId> ids = view_->selectedItems();
    if (step > 0)
        std::ranges::reverse(ids);
    if (ids.empty() || !model_->idAt(model_->rowOf(ids.front()) + step))
        return;
    edit(tr("Reorder %1").arg(spec().title), [&](School& school) {
        for (const RowId id : ids)
            spec().move(school, id, step);
    });
    view_->selectItems(ids);
}

} // namespace orario::ui
