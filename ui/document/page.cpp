#include "ui/document/page.h"

#include "ui/document/document.h"

#include <QApplication>
#include <QPointer>

namespace orario::ui {

Page::Page(Document& document, QWidget* parent) : QWidget(parent), document_(&document) {
    connect(&document, &Document::aboutToChange, this, [this] { stale_ = true; });
    connect(&document, &Document::changed, this, &Page::requestRefresh);
    // A tick box or a number may already show the value that was refused.
    connect(&document, &Document::refused, this, &Page::requestRefresh, Qt::QueuedConnection);
}

void Page::requestRefresh() {
    stale_ = !isVisible();
    if (!stale_)
        refresh();
}

void Page::showEvent(QShowEvent* event) {
    if (std::exchange(stale_, false))
        refresh();
    QWidget::showEvent(event);
}

QString tryEdit(Document& document, const QString& undoText, const std::function<void(School&)>& change) {
    return document.tryEdit(undoText, change);
}

void commitTyping() {
    const QPointer<QWidget> field = QApplication::focusWidget();
    if (field == nullptr)
        return;
    field->clearFocus();
    if (field != nullptr && field->isVisible())
        field->setFocus();
}

} // namespace orario::ui
