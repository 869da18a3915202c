#pragma once

#include "ui/document/page.h"
#include "ui/timetable/proposal.h"

#include <QTimer>

class QLabel;

namespace orario::ui {

class CostPlot;
class HandEditor;
class LessonTray;
class SidePanel;
class SolveController;
class TimetableGrid;
class ViewBar;

/// The grid and what surrounds it. It shows the school's timetable; or the best one of a run; or that of a proposal.
class TimetablePage : public Page {
    Q_OBJECT

public:
    TimetablePage(Document& document, SolveController& solver, QWidget* parent = nullptr);

    [[nodiscard]] const QString& summary() const { return summary_; }
    [[nodiscard]] HandEditor& hand() const { return *hand_; }
    [[nodiscard]] TimetableGrid& grid() const { return *grid_; }
    void reveal(LessonId lesson);

Q_SIGNALS:
    void summaryChanged(const QString& summary);
    void checkPageRequested();
    /// A repair has ended while another page was shown.
    void repairEndedUnseen(const QString& outcome);
    void cameIntoView();

protected:
    void refresh() override;
    void showEvent(QShowEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void arrange();
    void connectSolver();
    void followSolver();
    void followProposal();
    void rebuild();

    /// Selects the lessons, and puts the cursor and the focus on the first.
    void goTo(const std::vector<LessonId>& lessons);
    void highlight(const std::vector<LessonId>& lessons);
    [[nodiscard]] const Timetable& shownTimetable() const;
    [[nodiscard]] QString describeLesson(LessonId id) const;

    SolveController* solver_;
    HandEditor* hand_;
    /// Set while something other than the school's own timetable is shown.
    std::optional<Preview> preview_;
    bool solving_ = false;
    /// The grid may hold lessons that are gone, and so must not wait to be rebuilt.
    bool isGridUnsafe_ = true;
    QTimer rebuildSoon_;

    QString summary_;
    ViewBar* view_;
    TimetableGrid* grid_;
    QLabel* trayTitle_;
    LessonTray* tray_;
    CostPlot* plot_;
    SidePanel* side_;
};

} // namespace orario::ui
