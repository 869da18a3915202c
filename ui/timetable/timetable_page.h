#pragma once

#include "core/jobs/solve_job.h"

#include <QWidget>

class QComboBox;

namespace orario::ui {

class CostPlot;
class Document;
class GridLegend;
class ProblemList;
class SolveController;
class TimetableGrid;

/// The grid, its problems and the plot. It shows the school's timetable, or during a run the best one so far.
class TimetablePage : public QWidget {
    Q_OBJECT

public:
    TimetablePage(Document& document, SolveController& solver, QWidget* parent = nullptr);

Q_SIGNALS:
    void summaryChanged(const QString& summary);
    void cellDescribed(const QString& words);

private:
    void arrange();
    void followSolver();
    void refresh();
    [[nodiscard]] const Timetable& shownTimetable() const;
    [[nodiscard]] QString describeLesson(LessonId id) const;

    Document* document_;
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
