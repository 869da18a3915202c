#pragma once

#include "core/jobs/solve_job.h"
#include "ui/background/job.h"

#include <QTimer>

namespace orario::ui {

class Document;

/// Runs one solver at a time on the document's school. It polls the run on a timer, so that the workers never wait for
/// the window and the window is never flooded. Compiling, assessing and waiting for the workers are background jobs.
/// When the school is edited in a way that matters, the run carries on with the new data from its best timetable.
class SolveController : public QObject {
    Q_OBJECT

public:
    explicit SolveController(Document& document);

    /// From start() until the result has been handed over.
    [[nodiscard]] bool isRunning() const { return phase_ != Phase::Idle; }
    [[nodiscard]] bool isRepairing() const { return isRunning() && options_.isRepair(); }
    [[nodiscard]] bool isPaused() const { return paused_; }
    /// stop() has been called, and the result is not there yet.
    [[nodiscard]] bool isStopping() const { return isRunning() && *stopAsked_; }
    /// The last run reached a lower bound above 0.
    [[nodiscard]] bool endedOptimal() const { return endedOptimal_; }
    /// The options of the current or the last run.
    [[nodiscard]] const SolveOptions& options() const { return options_; }

    void start(const SolveOptions& options);
    void setPaused(bool paused);
    /// Ends the run. A moment later, its best timetable becomes the school's as one undoable step.
    void stop();
    /// Makes the best timetable that has been shown the school's. The run goes on.
    void keepBestSoFar();
    /// Ends the run and drops its result.
    void abandon();
    /// A function, for any thread, that gives the school as it is now with the best timetable that has been shown.
    [[nodiscard]] std::function<School()> schoolWithBestSoFar() const;

Q_SIGNALS:
    void started();
    /// A run has started, paused, resumed, been asked to stop, or ended.
    void stateChanged();
    void progressed(const std::vector<orario::solvers::Progress>& history);
    /// The run has a better timetable, which is not yet the school's.
    void improved(const orario::SolveJob::Result& best);
    /// No feasible timetable costs less. 0 while nothing is known, as when the school has just been edited.
    void boundChanged(orario::engine::Cost lowerBound);
    /// A run goes on after this, to get as close as it can.
    void provedImpossible(const std::vector<orario::explain::Finding>& causes);
    /// After a run whose best timetable is now the school's.
    void finished(const std::vector<orario::Timetable>& alternatives);
    /// After a repair, whose result is for the user to accept.
    void repaired(const orario::Timetable& timetable);
    /// After a repair that did not mend every must, and so has changed nothing.
    void repairFailed(orario::RepairFailure failure, const std::vector<orario::explain::Finding>& causes);
    void failed(const QString& cause);

private:
    enum class Phase : std::uint8_t { Idle, Launching, Searching, Concluding };
    struct Ending;

    void launch();
    void poll();
    void fetchBest();
    void conclude();
    void handOver(const Ending& ending);
    void giveUp(const QString& cause);
    void report(const Outlook& outlook);
    void keep(const Timetable& solved, const Assessment* assessment);

    Document* document_;
    SolveOptions options_;
    Phase phase_ = Phase::Idle;
    std::shared_ptr<SolveJob> run_;
    /// Whatever is being done with the run in the background. One Job, so that no two of these things overlap.
    Job work_;
    QTimer timer_;
    std::shared_ptr<std::atomic<bool>> stopAsked_;
    /// The last timetable fetched from the run, and its cost.
    std::shared_ptr<const Timetable> best_;
    std::optional<engine::Cost> shown_;
    /// The document's timetable when the run copied the school. Where the two differ now, the user has moved a lesson.
    Timetable base_;
    /// The same for the run that is being launched.
    Timetable nextBase_;
    /// The progress before the last edit that made the run start again.
    std::vector<solvers::Progress> earlier_;
    /// The school has changed, in a way that matters, since the last launch began.
    bool outdated_ = false;
    bool paused_ = false;
    bool toldImpossible_ = false;
    bool endedOptimal_ = false;
};

} // namespace orario::ui
