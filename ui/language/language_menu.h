#pragma once

#include <QMenu>

namespace orario::ui {

/// The code of the language that the user has chosen. Empty to follow the system.
QString chosenLanguage();

class LanguageMenu : public QMenu {
    Q_OBJECT

public:
    explicit LanguageMenu(QWidget* window);

Q_SIGNALS:
    /// The choice has been stored, and is not yet in use.
    void chosen();
};

} // namespace orario::ui
