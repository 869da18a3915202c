#pragma once

#include "core/advice/assessment.h"
#include "core/jobs/explain_job.h"
#include "core/jobs/repair_failure.h"
#include "core/jobs/run_watcher.h"
#include "core/solvers/registry.h"
#include "core/solvers/worker.h"

#include <QFuture>
#include <QThreadPool>

namespace orario {

struct SolveOptions {
    const solvers::Solver* solver = &solvers::allSolvers().front();
    solvers::Settings settings;
    solvers::Limits limits;
    std::uint64_t seed = 1;
    /// 0 for one on each core.
    int threads = 0;
    /// Keeps only the locks of the school's timetable.
    bool afresh = false;
    /// If set, only these lessons may change. Sorted.
    std::optional<std::vector<LessonId>> only;
    /// Looks for causes on the side, and unless it repairs, for a lower bound. Never for a selection, or a run limited
    /// by steps.
    bool watched = true;

    /// Instead of any other method: regain feasibility and move as few lessons as possible.
    void chooseRepair(solvers::RepairLength length = solvers::RepairLength::Quick);
    [[nodiscard]] bool isRepair() const;
    [[nodiscard]] bool isLongerRepair() const;
};

/// A solver running on worker threads, on its own copy of a school. Destroying the job stops it and waits.
/// While one thread concludes it, others may call run() and the const members.
class SolveJob {
public:
    /// Starts at once. Throws SchoolError if the school cannot be compiled.
    SolveJob(School school, const SolveOptions& options);
    SolveJob(const SolveJob&) = delete;
    SolveJob& operator=(const SolveJob&) = delete;
    ~SolveJob();

    [[nodiscard]] solvers::Run& run() { return run_; }
    /// Waits up to this long, and says whether every worker has ended.
    bool waitForEnd(int milliseconds);
    /// Why a worker gave up; empty if none did. The best timetable so far is still good.
    [[nodiscard]] QString failure() const;

    [[nodiscard]] Outlook outlook() const;
    /// Stops the run and waits. If the result is not feasible, it then looks for the causes, which outlook() gives:
    /// by counting, and after a repair also by search, for the run's time limit or secondsToExplain if that is less.
    /// If a whole solve has causes, best() then has lessons unplaced rather than clashing.
    void conclude(const Cancelled& cancelled = neverCancelled);
    /// After conclude(): set if this is a repair that did not mend every must.
    [[nodiscard]] std::optional<RepairFailure> repairFailure() const;
    /// The best timetable is feasible, and no other costs less.
    [[nodiscard]] bool isOptimal() const;

    struct Result {
        Timetable timetable;
        Assessment assessment;
    };
    /// The best so far: at first, the timetable that the school came with. A repair is all or nothing, so for one it
    /// stays that timetable until every must is mended.
    [[nodiscard]] Result best() const;
    /// Empty unless the limits asked for them.
    [[nodiscard]] std::vector<Timetable> alternatives() const;

private:
    /// What conclude() has found out.
    struct Conclusion {
        std::vector<explain::Finding> causes;
        std::optional<RepairFailure> repairFailure;
    };

    QString work(const solvers::Solver& solver, int number);
    [[nodiscard]] bool hasFeasible() const;
    [[nodiscard]] Conclusion examineFailedRepair(const Cancelled& cancelled) const;
    [[nodiscard]] Conclusion conclusion() const;

    School school_;
    Compilation compilation_;
    solvers::Task task_;
    solvers::Run run_;
    bool isRepair_;
    bool isWholeSolve_;
    std::unique_ptr<RunWatcher> watcher_;
    mutable std::mutex conclusionMutex_;
    Conclusion conclusion_;
    QList<QFuture<QString>> workers_;
    /// Not the global pool, so that other work in the program neither waits for the solver nor holds it up.
    QThreadPool pool_;
};

} // namespace orario
