#include "core/jobs/run_watcher.h"

#include "core/explain/bounds/lower_bound.h"
#include "core/explain/feasibility_check.h"
#include "core/jobs/explain_job.h"
#include "core/solvers/run.h"

namespace orario {
namespace {

/// After a turn this long, more time seldom raises the bound.
constexpr double mostSecondsToBound = 2;

class Watch {
public:
    Watch(const School& school, solvers::Run& run, RunWatcher& thread)
        : school_(&school), run_(&run), thread_(&thread) {}

    void keep() {
        constexpr std::chrono::milliseconds pause{50};
        constexpr double share = 1.0 / 8;
        while (outlook_.causes.empty() && thread_->sleep(pause) && !run_->stopped()) {
            const solvers::Progress progress = run_->progress();
            if (!progress.best)
                continue;
            if (progress.seconds >= nextTurn_ && !boundIsFinal_) {
                nextTurn_ = progress.seconds * 2;
                if (progress.best->feasible())
                    raiseBound(progress.seconds * share);
                else
                    seekProof(progress.seconds * share);
                thread_->publish(outlook_);
            }
            // A bound of 0 needs no help: at that cost the run stops by itself, after looking for alternatives.
            if (outlook_.lowerBound.soft > 0 && outlook_.isOptimal(*progress.best))
                run_->stop();
        }
    }

private:
    explain::FeasibilityCheck& check() {
        if (!check_)
            check_.emplace(*school_, cancelled_);
        return *check_;
    }

    void seekProof(double seconds) {
        if (!std::exchange(counted_, true))
            check().count();
        check().learnFrom(run_->best());
        check().prove(seconds);
        check().minimise(std::max(explain::leastSecondsToMinimise, seconds * 4));
        outlook_.causes = check().explanation().causes;
    }

    void raiseBound(double seconds) {
        const explain::DemandModel& model = check().model();
        const explain::GiveUp giveUp = explain::after(seconds, cancelled_);
        outlook_.lowerBound = std::max(outlook_.lowerBound, explain::lowerBound(model, giveUp));
        boundIsFinal_ = !giveUp() || seconds >= mostSecondsToBound;
    }

    const School* school_;
    solvers::Run* run_;
    RunWatcher* thread_;
    explain::GiveUp cancelled_ = [this] { return thread_->isCancelled(); };
    std::optional<explain::FeasibilityCheck> check_;
    Outlook outlook_;
    double nextTurn_ = 1;
    bool counted_ = false;
    bool boundIsFinal_ = false;
};

} // namespace

std::unique_ptr<RunWatcher> startWatching(const School& school, solvers::Run& run) {
    return std::make_unique<RunWatcher>([&school, &run](RunWatcher& thread) { Watch(school, run, thread).keep(); });
}

std::unique_ptr<RunWatcher> startWatchingRepair(const School& school, solvers::Run& run) {
    return std::make_unique<RunWatcher>([&school, &run](RunWatcher& thread) {
        constexpr std::chrono::milliseconds headStart{500};
        constexpr double secondsToLook = 1;
        if (!thread.sleep(headStart))
            return;
        const auto cancelled = [&] { return thread.isCancelled(); };
        if (auto causes = explainSchool(school, {.seconds = secondsToLook}, cancelled).causes; !causes.empty()) {
            thread.publish({.causes = std::move(causes)});
            run.stop();
        }
    });
}

} // namespace orario
