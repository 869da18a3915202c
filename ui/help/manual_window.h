#pragma once

#include <QWidget>

class QLineEdit;
class QListWidget;

namespace orario::ui {

class ManualBrowser;

/// The manual, in a window of its own so that it can stand beside the work.
class ManualWindow : public QWidget {
    Q_OBJECT

public:
    explicit ManualWindow(QWidget* parent);

    /// A file of docs/, such as "rules.md".
    void showPage(const QString& page);

private:
    void listPages();
    void markCurrentPage(const QUrl& url);
    void findNext();

    QListWidget* pages_;
    ManualBrowser* browser_;
    QLineEdit* search_;
};

} // namespace orario::ui
