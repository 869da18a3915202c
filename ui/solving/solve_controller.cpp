#include "ui/solving/solve_controller.h"

#include "core/editing/timetable_merge.h"
#include "core/jobs/solver_text.h"
#include "core/model/school_error.h"
#include "ui/document/document.h"

#include <QElapsedTimer>

namespace orario::ui {
namespace {

constexpr int longestPollMilliseconds = 1000;
constexpr int pollMilliseconds = 120;
/// In a very large school, showing progress takes at most this part of the window's time.
constexpr int idleTimesBusy = 6;

} // namespace

SolveController::SolveController(Document& document) : document_(&document) {
    connect(&timer_, &QTimer::timeout, this, &SolveController::poll);
    connect(&document, &Document::changed, this, [this] { outdated_ = true; });
}

void SolveController::start(const SolveOptions& options) {
    if (isRunning())
        return;
    try {
        launch(document_->school(), options);
    } catch (const SchoolError& error) {
        Q_EMIT failed(error.message());
        return;
    }
    options_ = options;
    earlier_.clear();
    timer_.start(pollMilliseconds);
    Q_EMIT started();
    Q_EMIT stateChanged();
}

void SolveController::launch(School school, const SolveOptions& options) {
    job_ = std::make_unique<SolveJob>(std::move(school), options);
    job_->run().setPaused(paused_);
    base_ = document_->school().timetable();
    outdated_ = toldImpossible_ = false;
    shown_.reset();
}

std::vector<solvers::Progress> SolveController::history() const {
    std::vector<solvers::Progress> samples = earlier_;
    for (solvers::Progress sample : job_->run().history()) {
        sample.seconds += earlier_.empty() ? 0 : earlier_.back().seconds;
        samples.push_back(sample);
    }
    return samples;
}

void SolveController::followEdits() {
    job_->run().stop();
    job_->waitForEnd(-1);
    const std::vector<solvers::Progress> soFar = history();
    SolveOptions rest = options_;
    rest.afresh = false;
    if (rest.limits.seconds)
        *rest.limits.seconds -= soFar.back().seconds;
    try {
        launch(schoolWithBestSoFar(), rest);
        earlier_ = soFar;
    } catch (const SchoolError& error) {
        stop();
        Q_EMIT failed(error.message());
    }
}

void SolveController::reportOutlook() {
    const Outlook outlook = outdated_ ? Outlook() : job_->outlook();
    Q_EMIT boundChanged(outlook.lowerBound);
    if (!outlook.causes.empty() && !std::exchange(toldImpossible_, true))
        Q_EMIT provedImpossible(outlook.causes);
}

School SolveController::schoolWithBestSoFar() const {
    School school = document_->school();
    if (isRunning() && !isRepairing())
        school.timetable() = mergeSolved(school, base_, job_->best().timetable);
    return school;
}

void SolveController::setPaused(bool paused) {
    if (!isRunning() || paused == paused_)
        return;
    paused_ = paused;
    job_->run().setPaused(paused);
    Q_EMIT stateChanged();
}

void SolveController::poll() {
    if (outdated_) {
        followEdits();
        return;
    }
    if (job_->waitForEnd(0)) {
        stop();
        return;
    }
    QElapsedTimer busy;
    busy.start();
    reportOutlook();
    const std::vector<solvers::Progress> samples = history();
    Q_EMIT progressed(samples);
    if (samples.back().best != shown_) {
        shown_ = samples.back().best;
        Q_EMIT improved(job_->best());
    }
    timer_.setInterval(
        std::clamp(static_cast<int>(busy.elapsed()) * idleTimesBusy, pollMilliseconds, longestPollMilliseconds));
}

void SolveController::keepBestSoFar() {
    if (!isRunning())
        return;
    const bool wasOutdated = outdated_;
    document_->setTimetable(schoolWithBestSoFar().timetable(),
                            tr("Solve (%1)").arg(solverText(options_.solver->title)));
    // The run's own timetable is no edit to follow. After a real one, the old base still tells which moves are the
    // user's.
    outdated_ = wasOutdated;
    if (!outdated_)
        base_ = document_->school().timetable();
}

void SolveController::stop() {
    if (!isRunning())
        return;
    job_->conclude();
    endedOptimal_ = !outdated_ && job_->isOptimal() && job_->outlook().lowerBound.soft > 0;
    reportOutlook();
    Q_EMIT progressed(history());
    const QString failure = job_->failure();
    if (isRepairing()) {
        const Timetable result = mergeSolved(document_->school(), base_, job_->best().timetable);
        abandon();
        Q_EMIT repaired(result);
    } else {
        const std::vector<Timetable> alternatives = outdated_ ? std::vector<Timetable>() : job_->alternatives();
        keepBestSoFar();
        abandon();
        Q_EMIT finished(alternatives);
    }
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
