#include "ui/widgets/labels.h"

#include "ui/style/colours.h"

#include <QLayout>

namespace orario::ui {

QLabel* plainLabel(const QString& text) {
    auto* label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    return label;
}

QLabel* headingLabel(const QString& text, double scale) {
    auto* label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    QFont font = label->font();
    font.setPointSizeF(font.pointSizeF() * scale);
    font.setBold(true);
    label->setFont(font);
    return label;
}

void clearLater(QLayout& layout) {
    while (const std::unique_ptr<QLayoutItem> item{layout.takeAt(0)}) {
        item->widget()->hide();
        item->widget()->deleteLater();
    }
}

FeedbackLabel::FeedbackLabel(QWidget* parent) : QLabel(parent) {
    setTextFormat(Qt::PlainText);
    setWordWrap(true);
    setMinimumHeight(fontMetrics().height() + 4);
}

void FeedbackLabel::say(const QString& text) {
    setPalette({});
    setText(text);
}

void FeedbackLabel::refuse(const QString& cause) {
    QPalette red;
    red.setColor(QPalette::WindowText, faultColour(palette()));
    setPalette(red);
    setText(cause.isEmpty() ? cause : tr("Not changed: %1").arg(cause));
}

} // namespace orario::ui
