#pragma once

#include <QObject>

class QAction;
class QComboBox;
class QMenu;
class QToolBar;

namespace orario::ui {

class Document;
class SolveController;

/// The Solve menu and its part of the tool bar.
class SolveControls : public QObject {
    Q_OBJECT

public:
    SolveControls(Document& document, SolveController& controller, QMenu& menu, QToolBar& bar);

private:
    void addChoices(QToolBar& bar);
    void start(bool afresh);
    void unlockAll();
    void refresh();

    Document* document_;
    SolveController* controller_;
    QAction* start_;
    QAction* restart_;
    QAction* pause_;
    QAction* stop_;
    QAction* unlock_;
    QComboBox* method_;
    QComboBox* limit_;
};

} // namespace orario::ui
