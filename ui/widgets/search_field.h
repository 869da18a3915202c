#pragma once

#include <QLineEdit>
#include <QShortcut>

namespace orario::ui {

/// A field that Ctrl+F leads to while it can be seen.
inline QLineEdit* searchField(const QString& name) {
    auto* field = new QLineEdit;
    field->setPlaceholderText(name);
    field->setAccessibleName(name);
    field->setClearButtonEnabled(true);
    new QShortcut(QKeySequence::Find, field, field, [field] {
        field->setFocus(Qt::ShortcutFocusReason);
        field->selectAll();
    });
    return field;
}

} // namespace orario::ui
