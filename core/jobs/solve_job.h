#pragma once

#include "core/advice/assessment.h"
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
    /// Looks for causes and a lower bound on the side. Never for a repair, a selection, or a run limited by steps.
    bool watched = true;

    /// Instead of any other method: regain feasibility and move as few lessons as possible.
    void chooseRepair(solvers::RepairLength length = solvers::RepairLength::Quick);
    [[nodiscard]] bool isRepair() const;
    [[nodiscard]] bool isLongerRepair() const;
};

/// A solver running on worker threads, on its own copy of a school. Destroying the job stops it and waits.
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
    /// Stops the run and waits. If no timetable can exist, best() then has lessons unplaced rather than clashing.
    void conclude();
    /// The best timetable is feasible, and no other costs less.
    [[nodiscard]] bool isOptimal() const;

    struct Result {
        Timetable timetable;
        Assessment assessment;
    };
    /// The best so far: at first, the timetable that the school came with.
    [[nodiscard]] Result best() const;
    /// Empty unless the limits asked for them.
    [[nodiscard]] std::vector<Timetable> alternatives() const;

private:
    QString work(const solvers::Solver& solver, int number);

    School school_;
    Compilation compilation_;
    solvers::Task task_;
    solvers::Run run_;
    bool isWholeSolve_;
    std::unique_ptr<RunWatcher> watcher_;
    std::vector<explain::Finding> finalCauses_;
    QList<QFuture<QString>> workers_;
    /// Its own, so that other work in the program neither waits for the solver nor holds it up.
    QThreadPool pool_;
};

} // namespace orario
