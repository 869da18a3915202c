#pragma once

#include <QTabWidget>

namespace orario::ui {

class Document;

/// The window in which methods are compared. It works on copies, and never changes the school.
class LabWindow : public QTabWidget {
    Q_OBJECT

public:
    LabWindow(Document& document, QWidget* parent);

protected:
    void closeEvent(QCloseEvent* event) override;
};

} // namespace orario::ui
