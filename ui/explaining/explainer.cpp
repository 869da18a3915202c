#include "ui/explaining/explainer.h"

#include "ui/document/document.h"
#include "ui/solving/solve_controller.h"

namespace orario::ui {
namespace {

/// So that a burst of edits is checked once.
constexpr int millisecondsAfterAnEdit = 150;
constexpr double secondsToSearch = 30;

} // namespace

Explainer::Explainer(Document& document, const SolveController& solver, QObject* parent)
    : QObject(parent), document_(&document) {
    pause_.setSingleShot(true);
    connect(&pause_, &QTimer::timeout, this, &Explainer::launch);
    connect(&document, &Document::replaced, this, [this] { setExplanation({}); });
    connect(&document, &Document::changed, this, &Explainer::follow);
    connect(&document, &Document::assessed, this, &Explainer::changed);
    connect(&solver, &SolveController::provedImpossible, this, &Explainer::adopt);
    connect(&solver, &SolveController::started, this, [this] {
        isFromRun_ = false;
        stopSearching();
        Q_EMIT changed();
    });
    connect(&solver, &SolveController::finished, this, [this, &solver] {
        isFromRun_ = !solver.options().only;
        Q_EMIT changed();
    });
}

bool Explainer::hasRunFailed() const {
    return isFromRun_ && document_->isAssessed() && !document_->assessment().cost.feasible();
}

void Explainer::follow(SchoolChange change) {
    if (change.affectsSolving()) {
        current_ = searching_ = isFromRun_ = false;
        restart();
    } else if (change.names &&
               (job_.isRunning() || !explanation_.causes.empty() || explanation_.ranking.attempts > 0)) {
        // Even a renaming outdates the explanation, whose sentences hold names.
        current_ = false;
        restart();
    }
}

void Explainer::setExplanation(explain::Explanation explanation) {
    explanation_ = std::move(explanation);
    ++revision_;
}

void Explainer::restart() {
    job_.cancel();
    if (document_->isOpen())
        pause_.start(millisecondsAfterAnEdit);
    else
        pause_.stop();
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
    pause_.stop();
    job_.cancel();
    Q_EMIT changed();
}

void Explainer::adopt(const std::vector<explain::Finding>& causes) {
    if (current_ && !explanation_.causes.empty())
        return;
    setExplanation({.possible = false, .causes = causes});
    current_ = true;
    searching_ = false;
    pause_.stop();
    job_.cancel();
    Q_EMIT changed();
}

void Explainer::launch() {
    const ExplainOptions options{searching_ ? secondsToSearch : 0, explanation_.causes};
    job_.start(
        [this, options, school = document_->snapshot()](JobControl& control) {
            return explainSchool(
                *school, options, [&] { return control.isCancelled(); },
                [&](const explain::Explanation& soFar) { control.post([this, soFar] { receive(soFar, false); }); });
        },
        [this](explain::Explanation explanation) { receive(std::move(explanation), true); },
        // For lack of memory, say. The page then says that no answer was found.
        [this](const QString&) { receive(current_ ? explanation_ : explain::Explanation(), true); });
}

void Explainer::receive(explain::Explanation explanation, bool isFinal) {
    setExplanation(std::move(explanation));
    current_ = true;
    searching_ = searching_ && !isFinal;
    Q_EMIT changed();
}

} // namespace orario::ui
