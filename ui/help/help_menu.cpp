#include "ui/help/help_menu.h"

#include "ui/help/manual_window.h"

#include <QMessageBox>

namespace orario::ui {

HelpMenu::HelpMenu(QWidget* window) : QMenu(tr("&Help"), window) {
    addAction(tr("&Manual"), Qt::Key_F1, this, [this] { showPage("manual.md"); })->setObjectName("manual");
    addAction(tr("Coming from &FET"), this, [this] { showPage("fet.md"); });
    addAction(tr("&Rule reference"), this, [this] { showPage("rules.md"); });
    addSeparator();
    addAction(tr("&About Orario"), this, &HelpMenu::showAbout);
}

void HelpMenu::showPage(const QString& page) {
    if (manual_ == nullptr)
        manual_ = new ManualWindow(parentWidget());
    manual_->showPage(page);
}

void HelpMenu::showAbout() {
    QMessageBox::about(parentWidget(), tr("About Orario"),
                       tr("Orario %1 makes school timetables.\n\nIt is free software under version 3 of the GNU "
                          "General Public License, and comes with no warranty.\n\nIts Italian, Spanish and Arabic "
                          "texts were translated by a language model.")
                           .arg(ORARIO_VERSION));
}

} // namespace orario::ui
