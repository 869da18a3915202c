#pragma once

#include <QFrame>

class QLabel;
class QPlainTextEdit;

namespace orario::ui {

/// A report above the page, such as that of an import. It stays until it is dismissed, and blocks nothing.
class NoticeBar : public QFrame {
    Q_OBJECT

public:
    explicit NoticeBar(QWidget* parent = nullptr);

    void post(const QString& headline, const QStringList& details);

private:
    QLabel* headline_;
    QPlainTextEdit* details_;
};

} // namespace orario::ui
