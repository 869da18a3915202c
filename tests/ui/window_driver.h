#pragma once

#include "ui/main_window.h"

#include <QAbstractButton>
#include <QCoreApplication>
#include <QMessageBox>
#include <QPointer>
#include <QTemporaryDir>

#include <deque>

namespace orario::test {

/// Runs the event loop until the condition holds. It gives up only so that a broken test ends: none measures speed.
bool eventually(const std::function<bool()>& condition);

/// To whatever has the focus at each key. Tabs and line ends are Tab and Enter.
void type(const QString& keys);

/// Works the real window as a user would: by its buttons, and by answering its dialogs.
class WindowDriver : public QObject {
public:
    WindowDriver();

    [[nodiscard]] ui::MainWindow& window() { return window_; }
    [[nodiscard]] const School& school() const { return window_.document().school(); }

    template <class Widget>
    Widget* find(const QString& name = {}) {
        return window_.findChild<Widget*>(name);
    }

    /// The first one that can be seen; null if there is none.
    template <class Widget>
    Widget* shown(const QString& name = {}) {
        QCoreApplication::sendPostedEvents();
        const QList<Widget*> all = window_.findChildren<Widget*>(name);
        const auto found = std::ranges::find_if(all, &QWidget::isVisible);
        return found == all.end() ? nullptr : *found;
    }

    /// Through a file.
    void open(const School& school);
    void goTo(const QString& page);
    /// A button, by its text or its object's name.
    void click(const QString& button);
    /// An action of the page that is shown.
    void trigger(const QString& action);

    /// After a dialog, as a window manager would.
    void regainFocus();
    /// Clicks the action's button on the tool bar, or else picks it from its menu.
    void press(const QString& action);
    [[nodiscard]] bool canPress(const QString& action);
    void openSample(const QString& name);
    void choose(const QString& list, const QString& entry);
    [[nodiscard]] QString summary();

    /// Each of these answers the next dialog that is still unanswered.
    void willAnswer(QMessageBox::StandardButton button);
    void willPickFile(const QString& path);
    void willFillIn(const std::function<void(QDialog&)>& answer);
    /// For every dialog that has no answer of its own: agrees to it, discarding any unsaved work.
    void agreeToEverything() { agrees_ = true; }
    /// The caller will close this dialog itself.
    void leaveAlone(QDialog& dialog) { unanswered_ = &dialog; }
    /// The texts of the message boxes so far.
    [[nodiscard]] const QStringList& messages() const { return messages_; }
    [[nodiscard]] bool allAnswersUsed() const { return answers_.empty(); }

private:
    void answerDialog();

    ui::MainWindow window_;
    QTimer watcher_;
    std::deque<std::function<void(QDialog&)>> answers_;
    QTemporaryDir folder_;
    QStringList messages_;
    QPointer<QDialog> unanswered_;
    bool agrees_ = false;
};

} // namespace orario::test
