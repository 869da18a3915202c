#include "ui/timetable/timetable_page.h"

#include "core/advice/verdict.h"
#include "core/model/queries.h"
#include "core/rules/wording.h"
#include "ui/document/document.h"
#include "ui/solving/cost_plot.h"
#include "ui/solving/solve_controller.h"
#include "ui/timetable/grid_legend.h"
#include "ui/timetable/problem_list.h"
#include "ui/timetable/timetable_grid.h"

#include <QComboBox>
#include <QLabel>
#include <QSplitter>
#include <QVBoxLayout>

namespace orario::ui {

TimetablePage::TimetablePage(Document& document, SolveController& solver, QWidget* parent)
    : Page(document, parent),
      solver_(&solver),
      rowsBy_(new QComboBox),
      legend_(new GridLegend),
      grid_(new TimetableGrid([this](LessonId lesson) { return describeLesson(lesson); })),
      plot_(new CostPlot),
      problems_(new ProblemList) {
    // In the order of RowsBy.
    rowsBy_->addItems({tr("Teachers"), tr("Classes"), tr("Rooms")});
    rowsBy_->setObjectName("rowsBy");
    arrange();
    setFocusProxy(grid_);

    connect(rowsBy_, &QComboBox::currentIndexChanged, this, [this] {
        grid_->scrollHome();
        requestRefresh();
    });
    connect(&document, &Document::replaced, this, [this] {
        plot_->hide();
        grid_->scrollHome();
    });
    connect(&document, &Document::aboutToChange, this, [this] { preview_.reset(); });
    connect(&solver, &SolveController::stateChanged, this, &TimetablePage::followSolver);
    connect(&solver, &SolveController::progressed, plot_, &CostPlot::plot);
    connect(&solver, &SolveController::improved, this, [this](const SolveJob::Result& best) {
        preview_ = best;
        requestRefresh();
    });
    connect(problems_, &ProblemList::lessonsSelected, grid_, &TimetableGrid::highlight);
    connect(grid_, &TimetableGrid::cellDescribed, problems_, &ProblemList::clearSelection);
    connect(grid_, &TimetableGrid::cellDescribed, this, &TimetablePage::cellDescribed);
}

void TimetablePage::arrange() {
    auto* label = new QLabel(tr("R&ows"));
    label->setBuddy(rowsBy_);
    auto* above = new QHBoxLayout;
    above->addWidget(label);
    above->addWidget(rowsBy_);
    above->addWidget(legend_, 1);

    auto* gridAndPlot = new QSplitter(Qt::Vertical);
    gridAndPlot->addWidget(grid_);
    gridAndPlot->addWidget(plot_);
    gridAndPlot->setStretchFactor(0, 1);
    gridAndPlot->setSizes({1000, 1});
    gridAndPlot->setCollapsible(0, false);
    auto* left = new QWidget;
    auto* column = new QVBoxLayout(left);
    column->setContentsMargins(6, 4, 0, 0);
    column->setSpacing(4);
    column->addLayout(above);
    column->addWidget(gridAndPlot, 1);

    auto* sides = new QSplitter;
    sides->addWidget(left);
    sides->addWidget(problems_);
    sides->setStretchFactor(0, 1);
    sides->setSizes({1000, fontMetrics().height() * 18});
    sides->setCollapsible(0, false);
    auto* whole = new QVBoxLayout(this);
    whole->setContentsMargins({});
    whole->addWidget(sides);
}

void TimetablePage::followSolver() {
    if (solving_ == solver_->isRunning())
        return;
    solving_ = solver_->isRunning();
    preview_.reset();
    if (solving_) {
        plot_->reset(solver_->options().solver->hasPopulation);
        plot_->show();
    }
    requestRefresh();
}

const Timetable& TimetablePage::shownTimetable() const {
    return preview_ ? preview_->timetable : document().school().timetable();
}

void TimetablePage::refresh() {
    const Assessment& assessment = preview_ ? preview_->assessment : document().assessment();
    grid_->setContent(
        gridContent(document().index(), shownTimetable(), assessment, static_cast<RowsBy>(rowsBy_->currentIndex())));
    legend_->explain(grid_->content());
    problems_->list(assessment, document().index(), solving_);
    summary_ = document().isOpen() ? summarize(assessment) : QString();
    Q_EMIT summaryChanged(summary_);
}

QString TimetablePage::describeLesson(LessonId id) const {
    const SchoolIndex& index = document().index();
    const Placement& placement = shownTimetable().placementOf(id);
    Course course = index.courseOf(id);
    course.teachers = teachersOf(course, placement);
    QString words = describe(course, index);
    if (placement.room)
        words = tr("%1 in %2", "lesson, room").arg(words, index[*placement.room].name);
    if (index[id].fixedStart)
        return tr("%1, a fixed hour").arg(words);
    return placement.timeLocked ? tr("%1, locked").arg(words) : words;
}

} // namespace orario::ui
