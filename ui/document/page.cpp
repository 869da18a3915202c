#include "ui/document/page.h"

#include "core/model/school_error.h"
#include "ui/document/document.h"

#include <QApplication>
#include <QPointer>

namespace orario::ui {

Page::Page(Document& document, QWidget* parent) : QWidget(parent), document_(&document) {
    connect(&document, &Document::aboutToChange, this, [this] { stale_ = true; });
    connect(&document, &Document::changed, this, &Page::requestRefresh);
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
    try {
        document.edit(undoText, change);
        return {};
    } catch (const SchoolError& error) {
        return error.message();
    }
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
