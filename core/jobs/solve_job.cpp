#include "core/jobs/solve_job.h"

#include "core/explain/remedies/unplace_clashes.h"
#include "core/jobs/explain_job.h"
#include "core/language/text.h"
#include "core/solvers/greedy.h"

#include <QtConcurrentRun>

namespace orario {

namespace {

const solvers::Solver& repairMethod(solvers::RepairLength length) {
    static const solvers::Solver quick = solvers::repairSolver(solvers::RepairLength::Quick);
    static const solvers::Solver longer = solvers::repairSolver(solvers::RepairLength::Longer);
    return length == solvers::RepairLength::Quick ? quick : longer;
}

Compilation compileOnly(const School& school, const std::optional<std::vector<LessonId>>& lessons) {
    if (!lessons)
        return compile(school);
    School held = school;
    for (auto& [lesson, placement] : held.timetable().placements)
        if (placement.start && !std::ranges::binary_search(*lessons, lesson))
            placement.timeLocked = placement.roomLocked = true;
    Compilation compilation = compile(held);
    // Unplaced lessons outside the selection stay in the tray.
    for (const engine::EventIx event : compilation.current.indices())
        if (!compilation.current[event].start.placed() &&
            !std::ranges::binary_search(*lessons, compilation.lessons[event])) {
            compilation.problem.events[event].starts.clear();
            std::ranges::fill(compilation.problem.events[event].startMask, 0);
        }
    return compilation;
}

/// Those that counting shows. They are not worth the timetable of a run that is short of memory.
std::vector<explain::Finding> plainCauses(const School& school) {
    try {
        return explainSchool(school, {}).causes;
    } catch (const std::bad_alloc&) {
        return {};
    }
}

} // namespace

void SolveOptions::chooseRepair(solvers::RepairLength length) {
    solver = &repairMethod(length);
    threads = 1;
}

bool SolveOptions::isRepair() const {
    return solver == &repairMethod(solvers::RepairLength::Quick) || isLongerRepair();
}

bool SolveOptions::isLongerRepair() const {
    return solver == &repairMethod(solvers::RepairLength::Longer);
}

SolveJob::SolveJob(School school, const SolveOptions& options)
    : school_(std::move(school)),
      compilation_(compileOnly(school_, options.only)),
      task_{&compilation_.problem, options.afresh ? solvers::emptySolution(compilation_.problem) : compilation_.current,
            options.settings, options.seed},
      run_(options.limits),
      isWholeSolve_(!options.only && !options.isRepair()) {
    // First, since a constructor that throws would have to wait for the workers to reach their limit.
    if (options.watched && isWholeSolve_ && !options.limits.steps)
        watcher_ = startWatching(school_, run_);
    const int threads = options.threads > 0 ? options.threads : QThread::idealThreadCount();
    pool_.setMaxThreadCount(threads);
    pool_.setThreadPriority(QThread::LowPriority);
    for (int number = 0; number < threads; ++number)
        workers_.append(
            QtConcurrent::run(&pool_, [this, solver = options.solver, number] { return work(*solver, number); }));
}

SolveJob::~SolveJob() {
    run_.stop();
    pool_.waitForDone();
}

QString SolveJob::work(const solvers::Solver& solver, int number) {
    try {
        solvers::Worker worker(task_, run_, number);
        solver.search(worker);
        return {};
    } catch (const std::bad_alloc&) {
        run_.stop();
        return Text::tr("The solver ran out of memory.");
    } catch (const std::exception& error) {
        run_.stop();
        return Text::tr("The solver failed: %1").arg(QString::fromUtf8(error.what()));
    }
}

bool SolveJob::waitForEnd(int milliseconds) {
    return pool_.waitForDone(milliseconds);
}

QString SolveJob::failure() const {
    for (const QFuture<QString>& worker : workers_)
        if (worker.isFinished() && !worker.result().isEmpty())
            return worker.result();
    return {};
}

Outlook SolveJob::outlook() const {
    const std::shared_ptr<const Outlook> watched = watcher_ ? watcher_->latest() : nullptr;
    Outlook result = watched ? *watched : Outlook();
    if (result.causes.empty())
        result.causes = finalCauses_;
    return result;
}

void SolveJob::conclude() {
    run_.stop();
    pool_.waitForDone();
    if (watcher_)
        watcher_->finish();
    finalCauses_ = outlook().causes;
    if (const std::optional<engine::Cost> cost = run_.progress().best;
        isWholeSolve_ && finalCauses_.empty() && cost && !cost->feasible())
        finalCauses_ = plainCauses(school_);
}

bool SolveJob::isOptimal() const {
    const std::optional<engine::Cost> cost = run_.progress().best;
    return cost && outlook().isOptimal(*cost);
}

std::vector<Timetable> SolveJob::alternatives() const {
    std::vector<Timetable> timetables;
    for (const engine::Solution& solution : run_.alternatives(compilation_.problem))
        timetables.push_back(compilation_.timetableOf(solution, school_.timetable()));
    return timetables;
}

SolveJob::Result SolveJob::best() const {
    engine::Solution solution = run_.best();
    if (solution.size() == 0)
        solution = compilation_.current;
    if (!finalCauses_.empty())
        solution = explain::unplaceClashes(compilation_.problem, solution);
    return {compilation_.timetableOf(solution, school_.timetable()), assess(school_, compilation_, solution)};
}

} // namespace orario
