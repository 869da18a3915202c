#include "ui/window_keeper.h"

#include "core/language/language.h"
#include "ui/language/language_menu.h"
#include "ui/main_window.h"

#include <QApplication>
#include <QProxyStyle>
#include <QScreen>
#include <QStyleOption>

namespace orario::ui {

namespace {

class RightToLeftStyle final : public QProxyStyle {
public:
    /// An underlined Arabic letter loses the dots that tell it from others.
    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* data) const override {
        return hint == SH_UnderlineShortcut && QApplication::isRightToLeft()
                   ? 0
                   : QProxyStyle::styleHint(hint, option, widget, data);
    }

    /// From the right, Qt 6.4 pushes the text of a button that has an icon to its edge, or over it.
    void drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                     const QWidget* widget) const override {
        const auto* button = qstyleoption_cast<const QStyleOptionButton*>(option);
        if (element != CE_PushButtonLabel || button == nullptr || button->direction != Qt::RightToLeft ||
            button->text.isEmpty()) {
            QProxyStyle::drawControl(element, option, painter, widget);
            return;
        }
        QStyleOptionButton plain = *button;
        plain.icon = {};
        QProxyStyle::drawControl(element, &plain, painter, widget);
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
