#include "ui/solving/solve_controller.h"

#include "core/editing/timetable_merge.h"
#include "core/jobs/solver_text.h"
#include "ui/document/document.h"

#include <QElapsedTimer>

namespace orario::ui {
namespace {

constexpr int pollMilliseconds = 120;
/// After showing a timetable, the window rests this many times as long as that took, which matters in large schools.
constexpr int idleTimesBusy = 3;
constexpr int longestPollMilliseconds = 400;

using RunHistory = std::vector<solvers::Progress>;

RunHistory joined(RunHistory earlier, const RunHistory& later) {
    const double offset = earlier.empty() ? 0 : earlier.back().seconds;
    for (solvers::Progress sample : later) {
        sample.seconds += offset;
        earlier.push_back(sample);
    }
    return earlier;
}

/// Starts a run that is destroyed in the background, so that dropping it never waits for its threads.
std::shared_ptr<SolveJob> startRun(School school, const SolveOptions& options) {
    const auto run = std::make_shared<SolveJob>(std::move(school), options);
    return {run.get(), [owner = run](SolveJob* job) mutable {
                job->run().stop();
                releaseInBackground(std::move(owner));
            }};
}

/// Copies into `base` the placements that differ between `before` and `after`, so that the run's own moves are not
/// later mistaken for hand edits.
void absorb(Timetable& base, const Timetable& before, const Timetable& after) {
    for (const Timetable* listing : {&before, &after})
        for (const auto& [lesson, placement] : listing->placements)
            if (before.placementOf(lesson) != after.placementOf(lesson))
                base.placements[lesson] = after.placementOf(lesson);
}

} // namespace

struct SolveController::Ending {
    SolveJob::Result best;
    std::vector<Timetable> alternatives;
    RunHistory history;
    Outlook outlook;
    bool isOptimal = false;
    std::optional<RepairFailure> repairFailure;
    QString failure;
};

SolveController::SolveController(Document& document) : document_(&document) {
    connect(&timer_, &QTimer::timeout, this, &SolveController::poll);
    connect(&document, &Document::changed, this,
            [this](SchoolChange change) { outdated_ = outdated_ || change.affectsSolving(); });
}

void SolveController::start(const SolveOptions& options) {
    if (isRunning() || !document_->askToGoOn())
        return;
    options_ = options;
    earlier_.clear();
    stopAsked_ = std::make_shared<std::atomic<bool>>(false);
    launch();
    timer_.start(pollMilliseconds);
    Q_EMIT started();
    Q_EMIT stateChanged();
    work_.awaitBriefly();
}

/// Starts a run on the school as it is now. If there is one already, the new one takes over from it.
void SolveController::launch() {
    struct Launched {
        std::shared_ptr<SolveJob> run;
        std::shared_ptr<const Timetable> carriedOver;
        RunHistory earlier;
    };
    const auto prepare = [snapshot = document_->snapshot(), old = run_, base = base_, earlier = earlier_,
                          options = options_](JobControl&) mutable {
        School school = *snapshot;
        Launched next;
        if (old) {
            old->run().stop();
            old->waitForEnd(-1);
            next.earlier = joined(earlier, old->run().history());
            options.afresh = false;
            if (options.limits.seconds)
                *options.limits.seconds -= next.earlier.back().seconds;
        }
        if (old && !options.isRepair()) {
            school.timetable() = mergeSolved(school, base, old->best().timetable);
            next.carriedOver = std::make_shared<const Timetable>(school.timetable());
        }
        next.run = startRun(std::move(school), options);
        return next;
    };
    const auto adopt = [this](Launched next) {
        run_ = std::move(next.run);
        best_ = std::move(next.carriedOver);
        earlier_ = std::move(next.earlier);
        base_ = std::move(nextBase_);
        shown_.reset();
        toldImpossible_ = false;
        phase_ = Phase::Searching;
        run_->run().setPaused(paused_);
        if (*stopAsked_)
            conclude();
    };
    phase_ = Phase::Launching;
    outdated_ = false;
    nextBase_ = document_->school().timetable();
    work_.start(prepare, adopt, [this](const QString& cause) { giveUp(cause); });
}

void SolveController::report(const Outlook& outlook) {
    Q_EMIT boundChanged(outlook.lowerBound);
    if (!outlook.causes.empty() && !std::exchange(toldImpossible_, true))
        Q_EMIT provedImpossible(outlook.causes);
}

void SolveController::setPaused(bool paused) {
    if (!isRunning() || paused == paused_)
        return;
    paused_ = paused;
    if (phase_ == Phase::Searching)
        run_->run().setPaused(paused);
    Q_EMIT stateChanged();
}

void SolveController::poll() {
    if (phase_ != Phase::Searching)
        return;
    if (outdated_) {
        report({});
        launch();
    } else if (run_->waitForEnd(0)) {
        conclude();
    } else {
        report(run_->outlook());
        const RunHistory samples = joined(earlier_, run_->run().history());
        Q_EMIT progressed(samples);
        if (samples.back().best != shown_ && !work_.isRunning()) {
            shown_ = samples.back().best;
            fetchBest();
        }
    }
}

void SolveController::fetchBest() {
    const auto show = [this](SolveJob::Result best) {
        QElapsedTimer busy;
        busy.start();
        if (!outdated_)
            Q_EMIT improved(best);
        best_ = std::make_shared<const Timetable>(std::move(best.timetable));
        const int pause =
            std::clamp(static_cast<int>(busy.elapsed()) * idleTimesBusy, pollMilliseconds, longestPollMilliseconds);
        if (pause != timer_.interval())
            timer_.setInterval(pause);
    };
    work_.start([run = run_](JobControl&) { return run->best(); }, show,
                [this](const QString& cause) { giveUp(cause); });
}

std::function<School()> SolveController::schoolWithBestSoFar() const {
    const std::shared_ptr<const Timetable> best = isRepairing() ? nullptr : best_;
    return [snapshot = document_->snapshot(), best, base = best ? base_ : Timetable()] {
        School school = *snapshot;
        if (best)
            school.timetable() = mergeSolved(school, base, *best);
        return school;
    };
}

void SolveController::keep(const Timetable& solved, const Assessment* assessment) {
    const Timetable before = document_->school().timetable();
    const Timetable merged = mergeSolved(document_->school(), base_, solved);
    absorb(base_, before, merged);
    if (phase_ == Phase::Launching)
        absorb(nextBase_, before, merged);
    // Storing the run's own timetable must not make the run restart, as an edit would.
    const bool wasOutdated = outdated_;
    document_->setTimetable(merged, tr("Solve (%1)").arg(solverText(options_.solver->title)), assessment);
    outdated_ = wasOutdated;
}

void SolveController::keepBestSoFar() {
    if (best_ && !isRepairing())
        keep(*best_, nullptr);
}

void SolveController::stop() {
    if (!isRunning() || stopAsked_->exchange(true))
        return;
    Q_EMIT stateChanged();
    if (phase_ == Phase::Searching)
        conclude();
    work_.awaitBriefly();
}

void SolveController::conclude() {
    phase_ = Phase::Concluding;
    run_->run().stop();
    const auto collect = [run = run_, earlier = earlier_, stopAsked = stopAsked_,
                          isRepair = isRepairing()](JobControl& control) {
        // Only a failed repair looks for its causes long enough for Stop to matter.
        run->conclude([&] { return control.isCancelled() || (isRepair && *stopAsked); });
        return Ending{.best = run->best(),
                      .alternatives = run->alternatives(),
                      .history = joined(earlier, run->run().history()),
                      .outlook = run->outlook(),
                      .isOptimal = run->isOptimal(),
                      .repairFailure = run->repairFailure(),
                      .failure = run->failure()};
    };
    work_.start(
        collect, [this](const Ending& ending) { handOver(ending); }, [this](const QString& cause) { giveUp(cause); });
}

void SolveController::handOver(const Ending& ending) {
    if (outdated_ && isRepairing() && !*stopAsked_) {
        launch();
        return;
    }
    const bool isCurrent = !outdated_;
    endedOptimal_ = isCurrent && ending.isOptimal && ending.outlook.lowerBound.soft > 0;
    report(isCurrent ? ending.outlook : Outlook());
    Q_EMIT progressed(ending.history);
    if (!isRepairing()) {
        keep(ending.best.timetable, isCurrent ? &ending.best.assessment : nullptr);
        abandon();
        Q_EMIT finished(isCurrent ? ending.alternatives : std::vector<Timetable>());
    } else if (ending.repairFailure) {
        abandon();
        Q_EMIT repairFailed(isCurrent ? *ending.repairFailure : RepairFailure::NotExamined, ending.outlook.causes);
    } else {
        const Timetable result = mergeSolved(document_->school(), base_, ending.best.timetable);
        abandon();
        Q_EMIT repaired(result);
    }
    if (!ending.failure.isEmpty())
        Q_EMIT failed(ending.failure);
}

void SolveController::giveUp(const QString& cause) {
    keepBestSoFar();
    abandon();
    Q_EMIT failed(tr("The solver could not go on: %1").arg(cause));
}

void SolveController::abandon() {
    if (!isRunning())
        return;
    timer_.stop();
    work_.cancel();
    run_.reset();
    best_.reset();
    phase_ = Phase::Idle;
    paused_ = false;
    Q_EMIT stateChanged();
}

} // namespace orario::ui
