#include "ui/widgets/labels.h"

#include "ui/style/colours.h"

#include <QFormLayout>
#include <QLayout>
#include <QStyle>

namespace orario::ui {

namespace {

/// A label aligned by the window's direction. A plain QLabel follows its text, which may be a name in another script.
QLabel* leadingLabel(const QString& text) {
    auto* label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    label->setAlignment(QStyle::visualAlignment(label->layoutDirection(), label->alignment()));
    return label;
}

} // namespace

QLabel* plainLabel(const QString& text) {
    QLabel* label = leadingLabel(text);
    label->setWordWrap(true);
    return label;
}

QLabel* headingLabel(const QString& text, double scale) {
    QLabel* label = leadingLabel(text);
    QFont font = label->font();
    font.setPointSizeF(font.pointSizeF() * scale);
    font.setBold(true);
    label->setFont(font);
    return label;
}

QLabel* fieldLabel(const QString& text, QWidget* field) {
    auto* label = new QLabel(text);
    label->setBuddy(field);
    field->setAccessibleName(QString(text).remove('&'));
    return label;
}

void addNamedRow(QFormLayout& form, const QString& label, QWidget* field) {
    form.addRow(fieldLabel(label, field), field);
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
