#pragma once

#include <QWidget>

class QVBoxLayout;

namespace orario::ui {

/// What the window shows while no school is open.
class StartPage : public QWidget {
    Q_OBJECT

public:
    explicit StartPage(QWidget* parent = nullptr);

Q_SIGNALS:
    void browseRequested();
    void fileChosen(const QString& path);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void addFile(QVBoxLayout& column, const QString& title, const QString& description, const QString& path);

    QVBoxLayout* recent_;
};

} // namespace orario::ui
