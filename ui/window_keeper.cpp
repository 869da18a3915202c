#include "ui/window_keeper.h"

#include "core/language/language.h"
#include "ui/language/language_menu.h"
#include "ui/main_window.h"
#include "ui/window_style.h"

#include <QApplication>
#include <QScreen>

namespace orario::ui {

WindowKeeper::WindowKeeper() {
    QApplication::setStyle(new WindowStyle);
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

    window_ = std::make_unique<MainWindow>();
    // Queued, since the menu that asks for it goes with its window.
    connect(window_.get(), &MainWindow::replacementRequested, this, &WindowKeeper::replaceWindow, Qt::QueuedConnection);
}

void WindowKeeper::replaceWindow() {
    std::unique_ptr<MainWindow> old = std::move(window_);
    const QString path = old->document().path();
    const Document::History history = old->document().history();
    makeWindow();
    window_->restoreGeometry(old->saveGeometry());
    // Shown first, or the program would end with its last window. Opened last, when the file's lock is free.
    window_->show();
    old.reset();
    if (!path.isEmpty())
        window_->reopen(path, history);
}

} // namespace orario::ui
