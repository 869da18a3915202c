#pragma once

#include "core/jobs/solve_job.h"

#include "ui/document/page.h"

class QComboBox;

namespace orario::ui {

class CostPlot;

class GridLegend;
class ProblemList;
class SolveController;
class TimetableGrid;

/// The grid, its problems and the plot. It shows the school's timetable, or during a run the best one so far.
class TimetablePage : public Page {
    Q_OBJECT

public:
    TimetablePage(Document& document, SolveController& solver, QWidget* parent = nullptr);

    [[nodiscard]] const QString& summary() const { return summary_; }

Q_SIGNALS:
    void summaryChanged(const QString& summary);
    void cellDescribed(const QString& words);

protected:
    void refresh() override;

private:
    void arrange();
    void followSolver();

    [[nodiscard]] const Timetable& shownTimetable() const;
    [[nodiscard]] QString describeLesson(LessonId id) const;

    QString summary_;
    SolveController* solver_;
    std::optional<SolveJob::Result> preview_;
    bool solving_ = false;
    QComboBox* rowsBy_;
    GridLegend* legend_;
    TimetableGrid* grid_;
    CostPlot* plot_;
    ProblemList* problems_;
};

} // namespace orario::ui
