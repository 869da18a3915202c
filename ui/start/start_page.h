#pragma once

#include <QWidget>

class QGridLayout;

namespace orario::ui {

/// What the window shows while no school is open.
class StartPage : public QWidget {
    Q_OBJECT

public:
    explicit StartPage(QWidget* parent = nullptr);

Q_SIGNALS:
    void newRequested();
    void browseRequested();
    void importRequested();
    void fileChosen(const QString& path);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* fileButton(const QString& title, const QString& description, const QString& path);

    QGridLayout* recent_;
};

} // namespace orario::ui
