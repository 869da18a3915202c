#include "ui/language/language_menu.h"

#include "core/language/language.h"

#include <QActionGroup>
#include <QSettings>

namespace orario::ui {
namespace {

constexpr auto languageKey = "language";

} // namespace

QString chosenLanguage() {
    return QSettings().value(languageKey).toString();
}

LanguageMenu::LanguageMenu(QWidget* window) : QMenu(tr("Lan&guage"), window) {
    auto* group = new QActionGroup(this);
    const auto offer = [&](const Language& language) {
        QAction* action = addAction(language.name, this, [this, code = language.code] {
            QSettings().setValue(languageKey, code);
            Q_EMIT chosen();
        });
        action->setObjectName("language-" + language.code);
        action->setCheckable(true);
        action->setChecked(language.code == chosenLanguage());
        group->addAction(action);
    };
    offer({.name = tr("As the system")});
    addSeparator();
    for (const Language& language : languages())
        offer(language);
}

} // namespace orario::ui
