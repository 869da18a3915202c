#pragma once

#include <QFormLayout>
#include <QWidget>

namespace orario::ui {

/// A row whose label is also the field's name for screen readers.
inline void addNamedRow(QFormLayout& form, const QString& label, QWidget* field) {
    field->setAccessibleName(QString(label).remove('&'));
    form.addRow(label, field);
}

} // namespace orario::ui
