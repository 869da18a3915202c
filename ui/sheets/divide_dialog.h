#pragma once

#include <QDialog>

class QComboBox;

namespace orario::ui {

/// Asks for the parts into which classes are divided.
class DivideDialog : public QDialog {
    Q_OBJECT

public:
    DivideDialog(const QStringList& classes, QWidget* parent);

    [[nodiscard]] QStringList parts() const;

private:
    QComboBox* parts_;
};

} // namespace orario::ui
