#include "ui/solving/solve_controls.h"

#include "core/jobs/solver_text.h"
#include "ui/document/document.h"
#include "ui/document/page.h"
#include "ui/solving/solve_controller.h"
#include "ui/style/icons.h"
#include "ui/timetable/hand_editor.h"

#include <QComboBox>
#include <QLabel>
#include <QMenu>
#include <QRandomGenerator>
#include <QToolBar>

namespace orario::ui {
namespace {

void addLabelled(QToolBar& bar, const QString& text, QWidget* field) {
    auto* label = new QLabel(text, &bar);
    label->setBuddy(field);
    label->setContentsMargins(10, 0, 4, 0);
    bar.addWidget(label);
    bar.addWidget(field);
}

} // namespace

SolveControls::SolveControls(Document& document, SolveController& controller, const HandEditor& hand, QMenu& menu,
                             QToolBar& bar)
    : QObject(&bar),
      document_(&document),
      controller_(&controller),
      hand_(&hand),
      start_(menu.addAction(glyphIcon(Glyph::Play), tr("&Start"), Qt::Key_F5, this, [this] { start(Aim::Improve); })),
      restart_(menu.addAction(glyphIcon(Glyph::Restart), tr("Start &afresh"), Qt::SHIFT | Qt::Key_F5, this,
                              [this] { start(Aim::Afresh); })),
      pause_(menu.addAction(glyphIcon(Glyph::Pause), tr("&Pause"), Qt::Key_F6, this,
                            [this] { controller_->setPaused(!controller_->isPaused()); })),
      stop_(menu.addAction(glyphIcon(Glyph::Stop), tr("Stop and &keep the best"), Qt::Key_F7, &controller,
                           &SolveController::stop)),
      improve_(
          menu.addAction(tr("&Improve the selection"), Qt::CTRL | Qt::Key_F5, this, [this] { start(Aim::Selection); })),
      repair_(menu.addAction(tr("R&epair"), Qt::Key_F8, this, [this] { start(Aim::Repair); })),
      method_(new QComboBox(&bar)),
      limit_(new QComboBox(&bar)) {
    start_->setObjectName("start");
    restart_->setObjectName("restart");
    pause_->setObjectName("pause");
    stop_->setObjectName("stop");
    improve_->setObjectName("improve");
    repair_->setObjectName("repair");
    repair_->setToolTip(tr("Mend the broken musts by moving as few lessons as possible (F8)"));
    start_->setToolTip(tr("Make a timetable, or go on improving the one that is shown (F5)"));
    restart_->setToolTip(tr("Make a new timetable, keeping only locked lessons and fixed hours (Shift+F5)"));
    menu.insertSeparator(improve_);
    bar.addActions({start_, restart_, repair_, pause_, stop_});
    bar.addSeparator();
    addChoices(bar);

    connect(&controller, &SolveController::stateChanged, this, &SolveControls::refresh);
    connect(&hand, &HandEditor::selectionChanged, this, &SolveControls::refresh);
    connect(&document, &Document::changed, this, &SolveControls::refresh);
    refresh();
}

void SolveControls::addChoices(QToolBar& bar) {
    for (const solvers::Solver& solver : solvers::everydaySolvers()) {
        method_->addItem(solverText(solver.title));
        method_->setItemData(method_->count() - 1, solverText(solver.help), Qt::ToolTipRole);
    }
    for (const int seconds : {10, 30})
        limit_->addItem(tr("%n second(s)", nullptr, seconds), seconds);
    for (const int minutes : {1, 5, 15, 60})
        limit_->addItem(tr("%n minute(s)", nullptr, minutes), minutes * 60);
    limit_->addItem(tr("Until stopped"));
    limit_->setCurrentIndex(limit_->findData(60));
    method_->setObjectName("method");
    limit_->setObjectName("limit");
    addLabelled(bar, tr("&Method"), method_);
    addLabelled(bar, tr("Time &limit"), limit_);
}

void SolveControls::start(Aim aim) {
    commitTyping();
    SolveOptions options{.solver = &solvers::allSolvers()[static_cast<std::size_t>(method_->currentIndex())],
                         .seed = QRandomGenerator::global()->generate(),
                         .afresh = aim == Aim::Afresh};
    options.limits.wantsAlternatives = aim == Aim::Improve || aim == Aim::Afresh;
    if (aim == Aim::Selection)
        options.only = hand_->selection();
    if (aim == Aim::Repair)
        options.chooseRepair();
    if (limit_->currentData().isValid())
        options.limits.seconds = limit_->currentData().toDouble();
    controller_->start(options);
}

void SolveControls::refresh() {
    const bool running = controller_->isRunning();
    const bool ready = document_->isOpen() && !running;
    for (QAction* action : {start_, restart_, repair_})
        action->setEnabled(ready);
    for (QComboBox* choice : {method_, limit_})
        choice->setEnabled(ready);
    improve_->setEnabled(ready && !hand_->selection().empty());
    stop_->setEnabled(running);
    pause_->setEnabled(running);
    pause_->setText(controller_->isPaused() ? tr("&Resume") : tr("&Pause"));
    pause_->setIcon(glyphIcon(controller_->isPaused() ? Glyph::Play : Glyph::Pause));
}

} // namespace orario::ui
