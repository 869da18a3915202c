#pragma once

#include "core/jobs/solve_job.h"

#include <QTimer>

namespace orario::ui {

class Document;

/// Runs one solver at a time on the document's school. It polls the run on a timer, so that the workers never wait for
/// the window and the window is never flooded. When the school is edited, the run carries on with the new data from its
/// best timetable.
class SolveController : public QObject {
    Q_OBJECT

public:
    explicit SolveController(Document& document);

    [[nodiscard]] bool isRunning() const { return job_ != nullptr; }
    [[nodiscard]] bool isRepairing() const { return isRunning() && options_.isRepair(); }
    [[nodiscard]] bool isPaused() const { return paused_; }
    /// The last run reached a lower bound above 0.
    [[nodiscard]] bool endedOptimal() const { return endedOptimal_; }
    /// Of the current or the last run.
    [[nodiscard]] const SolveOptions& options() const { return options_; }

    void start(const SolveOptions& options);
    void setPaused(bool paused);
    /// Ends the run, and makes its best timetable the school's as one undoable step.
    void stop();
    /// The same, but the run goes on.
    void keepBestSoFar();
    /// Ends the run and drops its result.
    void abandon();
    /// The document's school, with the best timetable of the run if there is one.
    [[nodiscard]] School schoolWithBestSoFar() const;

Q_SIGNALS:
    void started();
    /// A run has started, paused, resumed or ended.
    void stateChanged();
    void progressed(const std::vector<orario::solvers::Progress>& history);
    /// The run has a better timetable, which is not yet the school's.
    void improved(const orario::SolveJob::Result& best);
    /// No feasible timetable costs less. 0 while nothing is known, as when the school has just been edited.
    void boundChanged(orario::engine::Cost lowerBound);
    /// The run goes on, to get as close as it can.
    void provedImpossible(const std::vector<orario::explain::Finding>& causes);
    /// After a run whose best timetable is now the school's.
    void finished(const std::vector<orario::Timetable>& alternatives);
    /// After a repair, whose result is for the user to accept.
    void repaired(const orario::Timetable& timetable);
    void failed(const QString& cause);

private:
    void poll();
    void launch(School school, const SolveOptions& options);
    void followEdits();
    void reportOutlook();
    [[nodiscard]] std::vector<solvers::Progress> history() const;

    Document* document_;
    SolveOptions options_;
    std::unique_ptr<SolveJob> job_;
    std::optional<engine::Cost> shown_;
    QTimer timer_;
    bool paused_ = false;
    bool toldImpossible_ = false;
    bool endedOptimal_ = false;
    /// The document's timetable when the job copied the school.
    Timetable base_;
    /// The school has changed since.
    bool outdated_ = false;
    /// The progress of this run's jobs before the current one.
    std::vector<solvers::Progress> earlier_;
};

} // namespace orario::ui
