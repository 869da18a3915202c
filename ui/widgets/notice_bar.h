#pragma once

#include <QFrame>

#include <functional>

class QHBoxLayout;
class QLabel;
class QPlainTextEdit;

namespace orario::ui {

/// A report above the page, such as that of an import. It stays until it is dismissed, and blocks nothing.
class NoticeBar : public QFrame {
    Q_OBJECT

public:
    explicit NoticeBar(QWidget* parent = nullptr);

    void post(const QString& headline, const QStringList& details);
    /// Adds a button to what was last posted.
    void offer(const QString& text, const std::function<void()>& action);

private:
    QLabel* headline_;
    QPlainTextEdit* details_;
    QHBoxLayout* offers_;
};

} // namespace orario::ui
