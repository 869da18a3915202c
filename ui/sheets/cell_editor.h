#pragma once

#include <QLineEdit>

class QCompleter;

namespace orario::ui {

/// Completes the name being typed, as a spreadsheet does, when only one suggestion begins so. In a list of names it
/// completes the last. The arrow, or Alt+Down, shows all the suggestions.
class CellEditor : public QLineEdit {
    Q_OBJECT

public:
    CellEditor(QStringList suggestions, QWidget* parent);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] qsizetype lastNameStart() const;
    void completeInline();

    QStringList suggestions_;
    QCompleter* list_;
};

} // namespace orario::ui
