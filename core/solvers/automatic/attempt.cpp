#include "core/solvers/automatic/attempt.h"

#include "core/solvers/greedy.h"

namespace orario::solvers {
namespace {

constexpr int stepsPerRound = 400;
constexpr int roundsPerFade = 2000;
constexpr int roundsPerFadeInPolish = 500;
constexpr double mustGrowthInPolish = 0.1;
constexpr double wishGrowth = 0.03;
/// Where penalties have grown large, a fixed temperature is as good as none. So it rises with a lesson's burden.
constexpr double heatPerBurden = 0.015;
/// A chain's budget counts the gains of its first lesson only. This allows for those of the others.
constexpr double chainLeeway = 0.3;
constexpr double firstCycleStepsPerEvent = 1200;
constexpr double cycleGrowth = 1.4;

} // namespace

Attempt::Attempt(Worker& worker, const engine::Solution& start, const Tuning& tuning)
    : worker_(&worker),
      tuning_(tuning),
      state_(worker.problem(), start),
      penalties_(worker.problem(), 1, tuning.wishWeight / typicalWish(worker.problem())),
      neighbourhood_(state_, worker.random(), tuning.mix),
      temperature_(tuning.temperature) {
    placeGreedily(state_, penalties_.current(), worker.random());
    best_ = state_.cost();
    worker.offer(state_);
}

bool Attempt::advance(std::int64_t steps) {
    for (; steps > 0; steps -= stepsPerRound) {
        if (best_.feasible() && cycleLength_ == 0)
            beginPolishing();
        if (neighbourhood_.isEmpty() || !playRound())
            return false;
        const bool polishing = cycleLength_ > 0;
        penalties_.raise(state_.hardFaults(), polishing ? mustGrowthInPolish : tuning_.growth);
        if (feasibleThisRound_)
            penalties_.raise(state_.softFaults(), wishGrowth);
        if (++rounds_ % (polishing ? roundsPerFadeInPolish : roundsPerFade) == 0)
            penalties_.fade();
        if (polishing)
            cool();
    }
    return true;
}

bool Attempt::playRound() {
    const engine::Penalties& penalties = penalties_.current();
    feasibleThisRound_ = state_.cost().feasible();
    for (int step = 0; step < stepsPerRound; ++step) {
        if (!worker_->nextStep(state_.cost()))
            return false;
        // Drawn before the move, so that the move can be given up as soon as it is known to exceed it.
        const double heat = temperature_ + (heatPerBurden * neighbourhood_.nextBurden(penalties));
        const double limit = -heat * std::log(worker_->random().fraction());
        const engine::Move move = neighbourhood_.draw(penalties, limit + chainLeeway);
        if (move.empty() || !state_.tryApply(move, penalties, limit))
            continue;
        feasibleThisRound_ = feasibleThisRound_ || state_.cost().feasible();
        best_ = std::min(best_, state_.cost());
        worker_->offer(state_);
    }
    return true;
}

void Attempt::beginPolishing() {
    const engine::Problem& problem = worker_->problem();
    penalties_.rebase(engine::Penalties(problem, 1, 1 / typicalWish(problem)));
    cycleLength_ = std::max(1.0, firstCycleStepsPerEvent * problem.events.size() / stepsPerRound);
    temperature_ = tuning_.polishFrom;
}

void Attempt::cool() {
    if (++cyclePosition_ >= cycleLength_) {
        cyclePosition_ = 0;
        cycleLength_ *= cycleGrowth;
        // This is how threads help each other. A fresh attempt, which is behind its own thread, goes its own way.
        if (best_ == worker_->best() && worker_->run().progress().best < best_) {
            state_.assign(worker_->run().best());
            best_ = state_.cost();
            worker_->offer(state_);
        }
    }
    temperature_ = tuning_.polishFrom * std::pow(tuning_.polishTo / tuning_.polishFrom, cyclePosition_ / cycleLength_);
}

} // namespace orario::solvers
