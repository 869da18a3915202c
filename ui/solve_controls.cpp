#include "ui/solve_controls.h"

#include "core/jobs/solver_text.h"
#include "ui/document/document.h"
#include "ui/document/page.h"
#include "ui/lab/contender_form.h"
#include "ui/lab/lab_window.h"
#include "ui/lab/method_dialog.h"
#include "ui/solving/solve_controller.h"
#include "ui/style/icons.h"
#include "ui/timetable/hand_editor.h"
#include "ui/widgets/labels.h"

#include <QComboBox>
#include <QLabel>
#include <QMenu>
#include <QRandomGenerator>
#include <QToolBar>

namespace orario::ui {
namespace {

void addLabelled(QToolBar& bar, const QString& text, QWidget* field) {
    QLabel* label = fieldLabel(text, field);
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
    addAdvancedMenu(menu);

    connect(&controller, &SolveController::stateChanged, this, &SolveControls::refresh);
    connect(&hand, &HandEditor::selectionChanged, this, &SolveControls::refresh);
    connect(&document, &Document::changed, this, &SolveControls::refresh);
    refresh();
}

void SolveControls::addChoices(QToolBar& bar) {
    for (const solvers::Solver& solver : solvers::everydaySolvers())
        methods_.push_back({&solver});
    method_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    listMethods();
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

void SolveControls::addAdvancedMenu(QMenu& menu) {
    menu.addSeparator();
    QMenu* advanced = menu.addMenu(tr("Ad&vanced"));
    chooseMethod_ = advanced->addAction(tr("&Method and parameters…"), this, &SolveControls::chooseMethod);
    compare_ = advanced->addAction(tr("&Compare methods…"), this, [this] {
        auto* lab = method_->window()->findChild<LabWindow*>();
        if (lab == nullptr)
            lab = new LabWindow(*document_, method_->window());
        lab->show();
        lab->activateWindow();
    });
    chooseMethod_->setObjectName("parameters");
    compare_->setObjectName("lab");
}

void SolveControls::chooseMethod() {
    const std::optional<Contender> chosen =
        askForMethod(methods_.at(static_cast<std::size_t>(method_->currentIndex())), method_->window());
    if (!chosen)
        return;
    methods_.resize(solvers::everydaySolvers().size());
    auto listed = std::ranges::find(methods_, chosen->solver, &Contender::solver);
    if (listed == methods_.end() || !chosen->departures().isEmpty())
        listed = methods_.insert(methods_.end(), *chosen);
    listMethods();
    method_->setCurrentIndex(static_cast<int>(listed - methods_.begin()));
}

void SolveControls::listMethods() {
    method_->clear();
    for (const Contender& method : methods_) {
        const QString title = solverText(method.solver->title);
        const bool isAdjusted = !method.departures().isEmpty();
        method_->addItem(isAdjusted ? tr("%1, adjusted", "a method with other parameters").arg(title) : title);
        method_->setItemData(method_->count() - 1, isAdjusted ? titleOf(method) : solverText(method.solver->help),
                             Qt::ToolTipRole);
    }
}

void SolveControls::start(Aim aim) {
    commitTyping();
    const Contender& method = methods_.at(static_cast<std::size_t>(method_->currentIndex()));
    SolveOptions options{.solver = method.solver,
                         .settings = method.settings,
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
    for (QAction* action : {start_, restart_, repair_, chooseMethod_})
        action->setEnabled(ready);
    for (QComboBox* choice : {method_, limit_})
        choice->setEnabled(ready);
    improve_->setEnabled(ready && !hand_->selection().empty());
    compare_->setEnabled(document_->isOpen());
    for (QAction* action : {stop_, pause_})
        action->setEnabled(running && !controller_->isStopping());
    pause_->setText(controller_->isPaused() ? tr("&Resume") : tr("&Pause"));
    pause_->setIcon(glyphIcon(controller_->isPaused() ? Glyph::Play : Glyph::Pause));
}

} // namespace orario::ui
