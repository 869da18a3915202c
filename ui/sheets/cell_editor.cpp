#include "ui/sheets/cell_editor.h"

#include "ui/style/icons.h"

#include <QAbstractItemView>
#include <QCompleter>
#include <QKeyEvent>
#include <QRegularExpression>

namespace orario::ui {

CellEditor::CellEditor(QStringList suggestions, QWidget* parent)
    : QLineEdit(parent), suggestions_(std::move(suggestions)), list_(new QCompleter(suggestions_, this)) {
    list_->setWidget(this);
    list_->setMaxVisibleItems(12);
    connect(list_, qOverload<const QString&>(&QCompleter::activated), this,
            [this](const QString& name) { setText(text().left(lastNameStart()) + name); });
    if (suggestions_.isEmpty())
        return;
    QAction* show = addAction(glyphIcon(Glyph::Down), TrailingPosition);
    show->setToolTip(tr("Show the choices (Alt+Down)"));
    connect(show, &QAction::triggered, this, [this] { list_->complete(); });
}

qsizetype CellEditor::lastNameStart() const {
    static const QRegularExpression earlierNames(R"(^.*[,;+،]\s*)");
    return earlierNames.match(text()).capturedLength();
}

void CellEditor::completeInline() {
    const QString typed = text().mid(lastNameStart());
    if (typed.isEmpty() || cursorPosition() < text().size() || suggestions_.contains(typed, Qt::CaseInsensitive))
        return;
    QStringList beginning = suggestions_;
    beginning.removeIf([&](const QString& name) { return !name.startsWith(typed, Qt::CaseInsensitive); });
    if (beginning.size() != 1)
        return;
    const int end = cursorPosition();
    insert(beginning.front().mid(typed.size()));
    setSelection(cursorPosition(), end - cursorPosition());
}

void CellEditor::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Down && event->modifiers().testFlag(Qt::AltModifier)) {
        list_->complete();
        return;
    }
    // Typing a separator, such as a comma, accepts the suggested rest of the name before it.
    if (hasSelectedText() && selectionStart() > 0 && selectionEnd() == text().size() &&
        QStringList{",", ";", "+", "،"}.contains(event->text()))
        end(false);
    QLineEdit::keyPressEvent(event);
    if (!event->text().isEmpty() && event->text().front().isPrint())
        completeInline();
}

} // namespace orario::ui
