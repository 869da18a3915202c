#include "core/solvers/attempt.h"

namespace orario::solvers {
namespace {

constexpr int stepsPerRound = 400;
constexpr int roundsPerFade = 1000;
constexpr int roundsPerFadeInPolish = 500;
/// A broken must's penalty while polishing, as a multiple of a typical wish's.
constexpr double mustCostInPolish = 1.5;
constexpr double mustGrowthInPolish = 0.1;
constexpr double wishGrowth = 0.03;
/// Next to penalties that have grown large, a fixed temperature would let no worsening move pass. So it is raised by
/// this share of the penalties around the lesson that moves.
constexpr double heatPerBurden = 0.015;
/// A chain is abandoned when it costs more than its first lesson can gain. This margin allows for what the other
/// lessons in it may gain.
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
      temperature_(tuning.temperature),
      turns_(worker.parts(), state_, neighbourhood_) {
    placeGreedily(state_, penalties_.current(), worker.random());
    best_ = state_.cost();
    worker.offer(state_);
}

bool Attempt::advance(double stepsPerEvent) {
    while (stepsPerEvent > 0) {
        if (!isPolishing() && worker_->run().progress().best->feasible())
            catchUp();
        if (best_.feasible() && !isPolishing())
            beginPolishing();
        const int moves = neighbourhood_.isEmpty() ? 0 : worker_->nextSteps(state_.cost(), stepsPerRound);
        if (moves == 0)
            return false;
        playRound(moves);
        stepsPerEvent -= static_cast<double>(moves) / turns_.eventsInPlay();
        if (!isPolishing())
            continue;
        if (++cyclePosition_ >= cycleLength_) {
            cyclePosition_ = 0;
            cycleLength_ *= cycleGrowth;
            catchUp();
        }
        cool(cyclePosition_ / cycleLength_);
    }
    return true;
}

Member Attempt::mend(const engine::Solution& start, std::int64_t moves) {
    restartFrom(start);
    if (isPolishing())
        cool(1);
    Member kept{state_.solution(), state_.cost()};
    for (; moves > 0 && !kept.cost.feasible() && !neighbourhood_.isEmpty() && !worker_->interrupted();
         moves -= stepsPerRound)
        playRound(stepsPerRound, &kept);
    if (kept.cost.feasible() && !isPolishing())
        beginPolishing();
    return kept;
}

Member Attempt::improve(const engine::Solution& start, std::int64_t moves) {
    if (!isPolishing())
        return mend(start, moves);
    restartFrom(start);
    Member kept{state_.solution(), state_.cost()};
    for (std::int64_t made = 0; made < moves && !neighbourhood_.isEmpty() && !worker_->interrupted();
         made += stepsPerRound) {
        cool(static_cast<double>(made) / static_cast<double>(moves));
        playRound(stepsPerRound, &kept);
    }
    return kept;
}

void Attempt::restartFrom(const engine::Solution& solution) {
    turns_.leavePart();
    state_.assign(solution);
    best_ = state_.cost();
    worker_->offer(state_);
}

void Attempt::playRound(int moves, Member* kept) {
    if (!isPolishing())
        turns_.beginRound();
    const engine::Penalties& penalties = penalties_.current();
    feasibleThisRound_ = state_.cost().feasible();
    for (; moves > 0 && !turns_.partIsDone() && !worker_->interrupted(); --moves) {
        // Annealing's threshold of acceptance is drawn first, so that a move can be abandoned as soon as it exceeds it.
        const double heat = temperature_ + (heatPerBurden * neighbourhood_.nextBurden(penalties));
        const double limit = -heat * std::log(worker_->random().fraction());
        const engine::Move move = neighbourhood_.draw(penalties, limit + chainLeeway);
        if (move.empty() || !state_.tryApply(move, penalties, limit))
            continue;
        feasibleThisRound_ = feasibleThisRound_ || state_.cost().feasible();
        if (kept != nullptr && state_.cost() < kept->cost) {
            kept->solution = state_.solution();
            kept->cost = state_.cost();
        }
        best_ = std::min(best_, state_.cost());
        worker_->offer(state_);
    }
    adaptPenalties();
}

void Attempt::adaptPenalties() {
    penalties_.raise(state_.hardFaults(), isPolishing() ? mustGrowthInPolish : tuning_.growth);
    if (feasibleThisRound_ && isPolishing())
        penalties_.raise(state_.softFaults(), wishGrowth);
    roundsSinceFade_ += 1.0 / turns_.partsInPlay();
    if (roundsSinceFade_ >= (isPolishing() ? roundsPerFadeInPolish : roundsPerFade)) {
        roundsSinceFade_ = 0;
        penalties_.fade();
    }
}

void Attempt::beginPolishing() {
    const engine::Problem& problem = worker_->problem();
    penalties_.rebase(engine::Penalties(problem, mustCostInPolish, 1 / typicalWish(problem)));
    turns_.leavePart();
    cycleLength_ = std::max(1.0, firstCycleStepsPerEvent * problem.events.size() / stepsPerRound);
    cool(0);
}

void Attempt::cool(double progress) {
    temperature_ = tuning_.polishFrom * std::pow(tuning_.polishTo / tuning_.polishFrom, progress);
}

/// Continues from the run's best timetable, if another thread has found a better one. Only the attempt that holds its
/// own thread's best does so: a fresh start is meant to explore elsewhere, and is left alone.
void Attempt::catchUp() {
    if (best_ == worker_->best() && worker_->run().progress().best < best_)
        restartFrom(worker_->run().best());
}

} // namespace orario::solvers
