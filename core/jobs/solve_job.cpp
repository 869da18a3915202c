#include "core/jobs/solve_job.h"

#include "core/explain/remedies/unplace_clashes.h"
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

/// Empty if it was cancelled without an answer, or ran out of memory: the run's timetable must not be lost for that.
std::optional<explain::Explanation> tryToExplain(const School& school, const ExplainOptions& options,
                                                 const Cancelled& cancelled) {
    if (cancelled())
        return {};
    try {
        explain::Explanation explanation = explainSchool(school, options, cancelled);
        if (explanation.possible || !cancelled())
            return explanation;
        return {};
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
      isRepair_(options.isRepair()),
      isWholeSolve_(!options.only && !isRepair_) {
    // The watcher starts before the workers: if it threw after them, unwinding would wait for their whole run.
    if (options.watched && !options.only && !options.limits.steps)
        watcher_ = isRepair_ ? startWatchingRepair(school_, run_) : startWatching(school_, run_);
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
    if (std::vector<explain::Finding> causes = conclusion().causes; !causes.empty())
        result.causes = std::move(causes);
    return result;
}

SolveJob::Conclusion SolveJob::conclusion() const {
    const std::scoped_lock lock(conclusionMutex_);
    return conclusion_;
}

std::optional<RepairFailure> SolveJob::repairFailure() const {
    return conclusion().repairFailure;
}

bool SolveJob::hasFeasible() const {
    const std::optional<engine::Cost> cost = run_.progress().best;
    return cost ? cost->feasible() : engine::State(compilation_.problem, compilation_.current).cost().feasible();
}

SolveJob::Conclusion SolveJob::examineFailedRepair(const Cancelled& cancelled) const {
    constexpr double leastSeconds = 1;
    std::vector<explain::Finding> causes = outlook().causes;
    if (!causes.empty() && std::ranges::all_of(causes, &explain::Finding::minimal))
        return {std::move(causes), RepairFailure::Impossible};

    const double seconds = std::clamp(run_.limits().seconds.value_or(secondsToExplain), leastSeconds, secondsToExplain);
    const std::optional<explain::Explanation> explanation = tryToExplain(school_, {seconds, causes}, cancelled);
    if (explanation && !explanation->causes.empty())
        causes = explanation->causes;
    if (!causes.empty())
        return {std::move(causes), RepairFailure::Impossible};
    if (!explanation)
        return {{}, RepairFailure::NotExamined};
    return {{}, explanation->possible ? RepairFailure::TimetableExists : RepairFailure::Undecided};
}

void SolveJob::conclude(const Cancelled& cancelled) {
    run_.stop();
    pool_.waitForDone();
    if (watcher_)
        watcher_->finish();
    Conclusion found{.causes = outlook().causes};
    if (isRepair_ && !hasFeasible())
        found = examineFailedRepair(cancelled);
    else if (isWholeSolve_ && found.causes.empty() && !hasFeasible())
        found.causes = tryToExplain(school_, {}, cancelled).value_or(explain::Explanation()).causes;
    const std::scoped_lock lock(conclusionMutex_);
    conclusion_ = std::move(found);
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
    if (isRepair_ && !hasFeasible())
        return {school_.timetable(), assess(school_, compilation_, compilation_.current)};
    engine::Solution solution = run_.best();
    if (solution.size() == 0)
        solution = compilation_.current;
    if (!conclusion().causes.empty())
        solution = explain::unplaceClashes(compilation_.problem, solution);
    return {compilation_.timetableOf(solution, school_.timetable()), assess(school_, compilation_, solution)};
}

} // namespace orario
