#include "ui/solving/solve_controller.h"

#include "core/jobs/solver_text.h"
#include "core/model/school_error.h"
#include "ui/document/document.h"

#include <QElapsedTimer>

namespace orario::ui {
namespace {

constexpr int pollMilliseconds = 120;
/// In a very large school, showing progress takes at most this part of the window's time.
constexpr int idleTimesBusy = 6;

} // namespace

SolveController::SolveController(Document& document) : document_(&document) {
    connect(&timer_, &QTimer::timeout, this, &SolveController::poll);
}

void SolveController::start(const SolveOptions& options) {
    if (isRunning())
        return;
    try {
        job_ = std::make_unique<SolveJob>(document_->school(), options);
    } catch (const SchoolError& error) {
        Q_EMIT failed(error.message());
        return;
    }
    options_ = options;
    shown_.reset();
    timer_.start(pollMilliseconds);
    Q_EMIT stateChanged();
}

void SolveController::setPaused(bool paused) {
    if (!isRunning() || paused == paused_)
        return;
    paused_ = paused;
    job_->run().setPaused(paused);
    Q_EMIT stateChanged();
}

void SolveController::poll() {
    if (job_->waitForEnd(0)) {
        stop();
        return;
    }
    QElapsedTimer busy;
    busy.start();
    const std::vector<solvers::Progress> history = job_->run().history();
    Q_EMIT progressed(history);
    if (history.back().best != shown_) {
        shown_ = history.back().best;
        Q_EMIT improved(job_->best());
    }
    timer_.setInterval(std::max(pollMilliseconds, static_cast<int>(busy.elapsed()) * idleTimesBusy));
}

void SolveController::keepBestSoFar() {
    if (isRunning())
        document_->setTimetable(job_->best().timetable, tr("Solve (%1)").arg(solverText(options_.solver->title)));
}

void SolveController::stop() {
    if (!isRunning())
        return;
    job_->run().stop();
    job_->waitForEnd(-1);
    Q_EMIT progressed(job_->run().history());
    keepBestSoFar();
    const QString failure = job_->failure();
    abandon();
    if (!failure.isEmpty())
        Q_EMIT failed(failure);
}

void SolveController::abandon() {
    if (!isRunning())
        return;
    timer_.stop();
    job_.reset();
    paused_ = false;
    Q_EMIT stateChanged();
}

} // namespace orario::ui
