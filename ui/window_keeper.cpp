#include "ui/window_keeper.h"

#include "core/language/language.h"
#include "ui/language/language_menu.h"
#include "ui/main_window.h"

#include <QApplication>
#include <QProxyStyle>
#include <QScreen>

namespace orario::ui {

namespace {

/// From the right, Qt 6.4 pushes the text of a button that has an icon over its edge. And an underlined Arabic letter
/// loses the dots that tell it from others.
class RightToLeftStyle final : public QProxyStyle {
public:
    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* data) const override {
        if ((hint == SH_DialogButtonBox_ButtonsHaveIcons || hint == SH_UnderlineShortcut) &&
            QApplication::isRightToLeft())
            return 0;
        return QProxyStyle::styleHint(hint, option, widget, data);
    }
};

} // namespace

WindowKeeper::WindowKeeper() {
    makeWindow();
    // On a small screen the title bar would push the status line out of sight.
    constexpr int frameHeight = 60;
    if (window_->height() + frameHeight > window_->screen()->availableSize().height())
        window_->showMaximized();
    else
        window_->show();
}

WindowKeeper::~WindowKeeper() = default;

void WindowKeeper::makeWindow() {
    useLanguage(chosenLanguage());
    QApplication::setLayoutDirection(readingDirection());
    if (QApplication::isRightToLeft())
        QApplication::setStyle(new RightToLeftStyle);
    window_ = std::make_unique<MainWindow>();
    // Queued, since the menu that asks for it goes with its window.
    connect(window_.get(), &MainWindow::replacementRequested, this, &WindowKeeper::replaceWindow, Qt::QueuedConnection);
}

void WindowKeeper::replaceWindow() {
    std::unique_ptr<MainWindow> old = std::move(window_);
    const QString path = old->document().path();
    makeWindow();
    window_->restoreGeometry(old->saveGeometry());
    // Shown first, or the program would end with its last window. Opened last, when the file's lock is free.
    window_->show();
    old.reset();
    if (!path.isEmpty())
        window_->open(path);
}

} // namespace orario::ui
