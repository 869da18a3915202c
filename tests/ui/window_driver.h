#pragma once

#include "ui/main_window.h"

#include <QMessageBox>

#include <deque>

namespace orario::test {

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

    /// Clicks the action's button on the tool bar, or else picks it from its menu.
    void press(const QString& action);
    [[nodiscard]] bool canPress(const QString& action);
    void openSample(const QString& name);
    void choose(const QString& list, const QString& entry);
    [[nodiscard]] QString summary();

    /// Each of these answers the next dialog that is still unanswered.
    void willAnswer(QMessageBox::StandardButton button);
    void willPickFile(const QString& path);
    /// The texts of the message boxes so far.
    [[nodiscard]] const QStringList& messages() const { return messages_; }
    [[nodiscard]] bool allAnswersUsed() const { return answers_.empty(); }

private:
    void answerDialog();

    ui::MainWindow window_;
    QTimer watcher_;
    std::deque<std::variant<QMessageBox::StandardButton, QString>> answers_;
    QStringList messages_;
};

} // namespace orario::test
