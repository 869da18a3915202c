#pragma once

#include "core/jobs/study.h"

#include <QObject>

class QAction;
class QComboBox;
class QMenu;
class QToolBar;

namespace orario::ui {

class Document;
class HandEditor;
class SolveController;

/// The Solve menu and its part of the tool bar.
class SolveControls : public QObject {
    Q_OBJECT

public:
    SolveControls(Document& document, SolveController& controller, const HandEditor& hand, QMenu& menu, QToolBar& bar);

private:
    void addChoices(QToolBar& bar);
    void addAdvancedMenu(QMenu& menu);
    void chooseMethod();
    void listMethods();
    enum class Aim : std::uint8_t { Improve, Afresh, Selection, Repair };
    void start(Aim aim);
    void refresh();

    Document* document_;
    SolveController* controller_;
    const HandEditor* hand_;
    QAction* start_;
    QAction* restart_;
    QAction* pause_;
    QAction* stop_;
    QAction* improve_;
    QAction* repair_;
    QAction* chooseMethod_ = nullptr;
    QAction* compare_ = nullptr;
    /// The methods on offer: the usual ones, and then the one that the user has set up, if any.
    std::vector<Contender> methods_;
    QComboBox* method_;
    QComboBox* limit_;
};

} // namespace orario::ui
