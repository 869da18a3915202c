#pragma once

#include <QObject>

#include <memory>

namespace orario::ui {

class MainWindow;

/// Shows the main window in the chosen language. Widgets take their text when they are made, so another language
/// takes another window, which gets the place, the file and the Undo of the first.
class WindowKeeper : public QObject {
public:
    WindowKeeper();
    ~WindowKeeper() override;

    [[nodiscard]] MainWindow& window() const { return *window_; }

private:
    void makeWindow();
    void replaceWindow();

    std::unique_ptr<MainWindow> window_;
};

} // namespace orario::ui
