#include "core/solvers/run.h"

namespace orario::solvers {

void Run::stop() {
    const std::scoped_lock lock(mutex_);
    stopped_ = true;
    resumed_.notify_all();
}

void Run::setPaused(bool paused) {
    const std::scoped_lock lock(mutex_);
    if (paused && !pausedAt_) {
        pausedAt_ = Clock::now();
    } else if (!paused && pausedAt_) {
        start_ += Clock::now() - *pausedAt_;
        pausedAt_.reset();
        resumed_.notify_all();
    }
}

double Run::secondsUnlocked() const {
    return std::chrono::duration<double>(pausedAt_.value_or(Clock::now()) - start_).count();
}

void Run::checkClock() {
    std::unique_lock lock(mutex_);
    resumed_.wait(lock, [this] { return !pausedAt_ || stopped(); });
    if (limits_.seconds && secondsUnlocked() >= *limits_.seconds)
        stopped_ = true;
}

void Run::offer(const engine::Solution& solution, engine::Cost cost) {
    const std::scoped_lock lock(mutex_);
    if (bestCost_ && *bestCost_ <= cost)
        return;
    bestCost_ = cost;
    best_ = solution;
    sampleUnlocked();
    if (cost.feasible() && cost.soft <= limits_.target.soft) {
        stopped_ = true;
        resumed_.notify_all();
    }
}

void Run::reportCurrent(engine::Cost cost) {
    const std::scoped_lock lock(mutex_);
    current_ = cost;
    sampleUnlocked();
}

Progress Run::progress() const {
    const std::scoped_lock lock(mutex_);
    return {secondsUnlocked(), bestCost_, current_};
}

void Run::sampleUnlocked() {
    constexpr double shortestInterval = 0.002;
    constexpr double growth = 1.005;
    const double seconds = secondsUnlocked();
    if (history_.empty() || seconds > (history_.back().seconds * growth) + shortestInterval)
        history_.push_back({seconds, bestCost_, current_});
}

std::vector<Progress> Run::history() const {
    const std::scoped_lock lock(mutex_);
    std::vector<Progress> samples = history_;
    samples.push_back({secondsUnlocked(), bestCost_, current_});
    return samples;
}

engine::Solution Run::best() const {
    const std::scoped_lock lock(mutex_);
    return best_;
}

} // namespace orario::solvers
