#include "core/jobs/solve_job.h"

#include "core/language/text.h"
#include "core/solvers/greedy.h"

#include <QtConcurrentRun>

namespace orario {

SolveJob::SolveJob(School school, const SolveOptions& options)
    : school_(std::move(school)),
      compilation_(compile(school_)),
      task_{&compilation_.problem, options.afresh ? solvers::emptySolution(compilation_.problem) : compilation_.current,
            options.settings, options.seed},
      run_(options.limits) {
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

SolveJob::Result SolveJob::best() const {
    engine::Solution solution = run_.best();
    if (solution.size() == 0)
        solution = compilation_.current;
    return {compilation_.timetableOf(solution, school_.timetable()), assess(school_, compilation_, solution)};
}

} // namespace orario
