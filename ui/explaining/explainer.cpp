#include "ui/explaining/explainer.h"

#include "ui/document/document.h"
#include "ui/solving/solve_controller.h"

namespace orario::ui {
namespace {

/// Also the pause after an edit, so that a burst of them is checked once.
constexpr int explainerPollMilliseconds = 150;
constexpr double secondsToSearch = 30;

} // namespace

Explainer::Explainer(Document& document, const SolveController& solver, QObject* parent)
    : QObject(parent), document_(&document) {
    connect(&timer_, &QTimer::timeout, this, &Explainer::poll);
    connect(&document, &Document::replaced, this, [this] { setExplanation({}); });
    connect(&document, &Document::changed, this, [this] {
        current_ = searching_ = runFailed_ = false;
        restart();
    });
    connect(&solver, &SolveController::provedImpossible, this, &Explainer::adopt);
    connect(&solver, &SolveController::started, this, [this] {
        runFailed_ = false;
        stopSearching();
        Q_EMIT changed();
    });
    connect(&solver, &SolveController::finished, this, [this, &solver] {
        runFailed_ = !solver.options().only && !document_->assessment().cost.feasible();
        Q_EMIT changed();
    });
}

void Explainer::setExplanation(explain::Explanation explanation) {
    explanation_ = std::move(explanation);
    ++revision_;
}

void Explainer::restart() {
    // The window does not wait for the old job: poll() starts the new one.
    if (job_)
        job_->cancel();
    due_ = document_->isOpen();
    timer_.start(explainerPollMilliseconds);
    Q_EMIT changed();
}

void Explainer::search() {
    if (searching_ || (current_ && explanation_.possible.has_value()))
        return;
    searching_ = true;
    restart();
}

void Explainer::stopSearching() {
    if (!std::exchange(searching_, false))
        return;
    if (!current_) {
        restart();
        return;
    }
    due_ = false;
    if (job_)
        job_->cancel();
    Q_EMIT changed();
}

void Explainer::adopt(const std::vector<explain::Finding>& causes) {
    if (current_ && !explanation_.causes.empty())
        return;
    setExplanation({.possible = false, .causes = causes});
    current_ = true;
    searching_ = due_ = false;
    if (job_)
        job_->cancel();
    Q_EMIT changed();
}

void Explainer::poll() {
    const bool ended = !job_ || job_->hasEnded();
    if (job_ && !job_->isCancelled() && (job_->latest() != seen_ || ended)) {
        seen_ = job_->latest();
        setExplanation(seen_ ? *seen_ : explain::Explanation());
        current_ = true;
        searching_ = searching_ && !ended;
        Q_EMIT changed();
    }
    if (!ended)
        return;
    job_.reset();
    seen_.reset();
    if (std::exchange(due_, false))
        job_ = startExplaining(document_->school(), {searching_ ? secondsToSearch : 0, explanation_.causes});
    else
        timer_.stop();
}

} // namespace orario::ui
