#include "ui/timetable/timetable_page.h"

#include "core/advice/verdict.h"
#include "core/language/text.h"
#include "core/model/lists.h"
#include "core/model/queries.h"
#include "core/rules/wording.h"
#include "ui/document/document.h"
#include "ui/pages/page_list.h"
#include "ui/solving/cost_plot.h"
#include "ui/solving/solve_controller.h"
#include "ui/timetable/grid_input.h"
#include "ui/timetable/hand_editor.h"
#include "ui/timetable/lesson_tray.h"
#include "ui/timetable/panels/side_panel.h"
#include "ui/timetable/proposal.h"
#include "ui/timetable/proposal_bar.h"
#include "ui/timetable/repair_review.h"
#include "ui/timetable/timetable_grid.h"
#include "ui/timetable/view_bar.h"

#include <QKeyEvent>
#include <QLabel>
#include <QSplitter>
#include <QVBoxLayout>

namespace orario::ui {

TimetablePage::TimetablePage(Document& document, SolveController& solver, QWidget* parent)
    : Page(document, parent),
      solver_(&solver),
      hand_(new HandEditor(document, this)),
      view_(new ViewBar),
      grid_(new TimetableGrid([this](LessonId lesson) { return describeLesson(lesson); })),
      trayTitle_(new QLabel),
      tray_(new LessonTray),
      plot_(new CostPlot),
      side_(new SidePanel(document, *hand_)) {
    arrange();
    setFocusProxy(grid_);
    connectSolver();
    const auto* input = new GridInput(document, *hand_, *grid_, *tray_);
    connect(input, &GridInput::rowOpened, this, [this](int row) { view_->toggleWeek(grid_->content().row(row)); });
    connect(view_, &ViewBar::changed, this, [this] {
        if (hand_->held())
            hand_->cancel();
        grid_->scrollHome();
        requestRefresh();
    });
    connect(&document, &Document::aboutToChange, this, [this](SchoolChange change) {
        if (change.affectsSolving())
            preview_.reset();
        isGridUnsafe_ = isGridUnsafe_ || change.structure;
    });
    rebuildSoon_.setSingleShot(true);
    connect(&rebuildSoon_, &QTimer::timeout, this, &TimetablePage::rebuild);
    connect(&document, &Document::assessed, this, &TimetablePage::requestRefresh);
    connect(&document, &Document::replaced, this, [this] {
        plot_->hide();
        view_->reset();
        grid_->scrollHome();
    });
    connect(side_, &SidePanel::outdated, this, &TimetablePage::requestRefresh);
    connect(side_, &SidePanel::lessonsSelected, this, &TimetablePage::highlight);
    connect(side_, &SidePanel::lessonsActivated, this, &TimetablePage::goTo);
    connect(view_, &ViewBar::searchEnded, grid_, qOverload<>(&QWidget::setFocus));
    connect(hand_, &HandEditor::advised, grid_, &TimetableGrid::setRemark);
    connect(hand_, &HandEditor::proposalChanged, this, &TimetablePage::followProposal);
    connect(hand_, &HandEditor::selectionChanged, this, [this] {
        side_->clearSelections();
        highlight({});
        grid_->changeOverlay([&](GridOverlay& overlay) { overlay.selected = hand_->selection(); });
    });
}

void TimetablePage::arrange() {
    auto* trayLine = new QHBoxLayout;
    trayLine->addWidget(trayTitle_);
    trayLine->addWidget(tray_, 1);
    auto* editing = new QWidget;
    auto* column = new QVBoxLayout(editing);
    column->setContentsMargins(4, 4, 4, 0);
    column->setSpacing(2);
    column->addWidget(view_);
    column->addWidget(grid_, 1);
    column->addLayout(trayLine);
    column->addWidget(new ProposalBar(*hand_));

    auto* left = new QSplitter(Qt::Vertical);
    left->addWidget(editing);
    left->addWidget(plot_);
    left->setStretchFactor(0, 1);
    left->setSizes({1000, 1});
    left->setCollapsible(0, false);
    auto* sides = new QSplitter;
    sides->addWidget(left);
    sides->addWidget(side_);
    sides->setStretchFactor(0, 1);
    sides->setSizes({1000, fontMetrics().height() * 20});
    sides->setCollapsible(0, false);
    auto* whole = new QVBoxLayout(this);
    whole->setContentsMargins({});
    whole->addWidget(sides);
}

void TimetablePage::connectSolver() {
    connect(solver_, &SolveController::stateChanged, this, &TimetablePage::followSolver);
    connect(solver_, &SolveController::progressed, plot_, &CostPlot::plot);
    connect(solver_, &SolveController::boundChanged, plot_, &CostPlot::setLowerBound);
    connect(solver_, &SolveController::improved, this, [this](const SolveJob::Result& best) {
        preview_ = Preview{best.timetable, best.assessment};
        requestRefresh();
    });
    const auto* review = new RepairReview(document(), *solver_, *hand_, this);
    connect(review, &RepairReview::checkPageRequested, this, &TimetablePage::checkPageRequested);
    connect(review, &RepairReview::ended, this, [this](const QString& outcome) {
        if (!isVisible())
            Q_EMIT repairEndedUnseen(outcome);
    });
    connect(solver_, &SolveController::finished, this, [this](const std::vector<Timetable>& alternatives) {
        side_->offer(alternatives);
        QStringList news;
        if (solver_->endedOptimal())
            news.append(tr("This timetable is optimal: some wishes cannot all be met, and no timetable costs less."));
        if (!alternatives.empty())
            news.append(tr("The run also found %n quite different timetable(s). See the Versions tab.", nullptr,
                           countOf(alternatives)));
        if (!news.isEmpty())
            hand_->advise(news.join(' '));
    });
}

void TimetablePage::followSolver() {
    if (solving_ == solver_->isRunning())
        return;
    solving_ = solver_->isRunning();
    hand_->setEnabled(!solving_);
    preview_.reset();
    if (solving_) {
        plot_->reset(solver_->options().solver->hasPopulation);
        // A repair has nothing to show until it ends.
        plot_->setVisible(!solver_->isRepairing());
    }
    if (solver_->isRepairing())
        hand_->advise(solver_->options().isLongerRepair()
                          ? tr("Looking for fewer moves until the time limit. Stop shows the best so far.")
                          : tr("Looking for the fewest moves that mend every must…"));
    requestRefresh();
}

void TimetablePage::showEvent(QShowEvent* event) {
    Page::showEvent(event);
    Q_EMIT cameIntoView();
}

void TimetablePage::followProposal() {
    preview_ = hand_->proposal() ? hand_->proposal()->shown : std::nullopt;
    requestRefresh();
    // The grid also takes the focus when a proposal ends, since the controls that may have had it then disappear.
    if (isVisible())
        grid_->setFocus();
    grid_->setRemark(hand_->proposal() ? hand_->proposal()->text : QString());
}

void TimetablePage::keyPressEvent(QKeyEvent* event) {
    if (event->key() != Qt::Key_Escape)
        Page::keyPressEvent(event);
    else if (side_->hasSelection())
        side_->clearSelections();
    else
        hand_->cancel();
}

void TimetablePage::goTo(const std::vector<LessonId>& lessons) {
    hand_->select(lessons);
    if (const std::optional<GridCell> first = grid_->cellOf(hand_->selection()))
        grid_->moveCursor(*first);
    grid_->setFocus();
}

void TimetablePage::reveal(LessonId lesson) {
    if (rebuildSoon_.isActive())
        rebuild();
    goTo({lesson});
    highlight({lesson});
}

void TimetablePage::highlight(const std::vector<LessonId>& lessons) {
    grid_->changeOverlay([&](GridOverlay& overlay) {
        overlay.highlighted = sortedSet(lessons);
        overlay.origins.clear();
        if (!hand_->proposal())
            return;
        const SchoolIndex& index = document().index();
        for (const LessonChange& change : hand_->proposal()->changes) {
            if (lessons.empty())
                overlay.highlighted.push_back(change.lesson);
            if (const std::optional<Slot>& from = change.before.start;
                from && from != change.after.start && (lessons.empty() || contains(lessons, change.lesson)))
                overlay.origins[change.lesson] =
                    (index.position(from->day) * countOf(index.school().week.periods)) + index.position(from->period);
        }
        overlay.highlighted = sortedSet(overlay.highlighted);
    });
    if (const std::optional<GridCell> first =
            lessons.empty() ? std::nullopt : grid_->cellOf(grid_->overlay().highlighted))
        grid_->scrollTo(*first);
}

const Timetable& TimetablePage::shownTimetable() const {
    return preview_ ? preview_->timetable : document().school().timetable();
}

/// One action often asks for several refreshes, such as for an edit and for the end of its proposal. In a large school
/// they are joined into one, a moment later.
void TimetablePage::refresh() {
    constexpr int manyCourses = 500;
    constexpr int momentInMilliseconds = 2;
    if (isGridUnsafe_ || countOf(document().school().courses) < manyCourses)
        rebuild();
    else if (!rebuildSoon_.isActive())
        rebuildSoon_.start(momentInMilliseconds);
}

void TimetablePage::rebuild() {
    rebuildSoon_.stop();
    isGridUnsafe_ = false;
    const SchoolIndex& index = document().index();
    const Assessment& assessment = preview_ ? preview_->assessment : document().assessment();
    hand_->forgetWhatIsGone();
    grid_->setContent(view_->narrow(gridContent(index, shownTimetable(), assessment, view_->view())));
    grid_->changeOverlay([&](GridOverlay& overlay) { overlay.selected = hand_->selection(); });
    const GridContent& shown = grid_->content();
    const int waiting = tray_->list(assessment, index, {view_->search(), shown.isOneWeek ? &shown.row(0) : nullptr},
                                    view_->view().colours);
    trayTitle_->setText(waiting == 0 ? tr("Unplaced") : tr("Unplaced (%1)", "how many lessons").arg(waiting));
    using enum ProblemList::Standing;
    const bool isAssessed = preview_ || document().isAssessed();
    const ProblemList::Standing atRest = isAssessed ? Settled : NotYetAssessed;
    side_->display(assessment, solving_ ? Solving : atRest);
    highlight({});
    summary_ = isAssessed ? summarize(assessment) : tr("Checking the timetable…");
    if (!document().isOpen())
        summary_.clear();
    Q_EMIT summaryChanged(summary_);
}

QString TimetablePage::describeLesson(LessonId id) const {
    const SchoolIndex& index = document().index();
    const Placement& placement = shownTimetable().placementOf(id);
    Course course = index.courseOf(id);
    course.teachers = teachersOf(course, placement);
    QString words = describe(course, index);
    if (placement.room)
        words = (placement.roomLocked ? tr("%1 in %2 (locked)", "lesson, room") : tr("%1 in %2", "lesson, room"))
                    .arg(words, index[*placement.room].name);
    if (index[id].fixedStart)
        return tr("%1, a fixed hour").arg(words);
    return placement.timeLocked ? tr("%1, time locked").arg(words) : words;
}

PageEntry pages::timetablePage(const PageContext& context) {
    auto* page = new TimetablePage(*context.document, *context.solver);
    QObject::connect(page, &TimetablePage::checkPageRequested, page, [goTo = context.goTo] { goTo(checkPage); });
    return PageEntry::of<LessonId>(Text::tr("Timetable"), page, [page](LessonId lesson) { page->reveal(lesson); });
}

} // namespace orario::ui
