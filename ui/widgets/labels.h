#pragma once

#include <QLabel>

class QFormLayout;

namespace orario::ui {

QLabel* headingLabel(const QString& text, double scale = 1);
/// Wrapped, and never read as markup.
QLabel* plainLabel(const QString& text = {});

/// The label of a field. Its & marks the key that leads to the field, and its words name the field to screen readers.
QLabel* fieldLabel(const QString& text, QWidget* field);
void addNamedRow(QFormLayout& form, const QString& label, QWidget* field);
/// Empties a layout. Its widgets are deleted later, since we may be inside a signal of one of them.
void clearLater(QLayout& layout);

/// Says why an edit was refused, or what it did besides. It keeps its height, so that nothing jumps under the mouse.
class FeedbackLabel : public QLabel {
    Q_OBJECT

public:
    explicit FeedbackLabel(QWidget* parent = nullptr);

    void say(const QString& text);
    /// An empty refusal clears the label.
    void refuse(const QString& cause);
};

} // namespace orario::ui
