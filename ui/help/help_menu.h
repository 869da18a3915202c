#pragma once

#include <QMenu>

namespace orario::ui {

class ManualWindow;

class HelpMenu : public QMenu {
    Q_OBJECT

public:
    explicit HelpMenu(QWidget* window);

private:
    void showPage(const QString& page);
    void showAbout();

    ManualWindow* manual_ = nullptr;
};

} // namespace orario::ui
