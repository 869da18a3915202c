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
    if ((limits_.seconds && secondsUnlocked() >= *limits_.seconds) ||
        (overtimeEnd_ && secondsUnlocked() >= *overtimeEnd_))
        stopped_ = true;
}

void Run::offer(const engine::Solution& solution, engine::Cost cost) {
    const std::scoped_lock lock(mutex_);
    if (bestCost_ && *bestCost_ <= cost)
        return;
    bestCost_ = cost;
    best_ = solution;
    sampleUnlocked();
    if (!cost.feasible() || cost.soft > limits_.target.soft)
        return;
    if (constexpr double overtime = 0.5; limits_.wantsAlternatives) {
        overtimeEnd_ = overtimeEnd_.value_or((secondsUnlocked() * 1.5) + overtime);
    } else {
        stopped_ = true;
        resumed_.notify_all();
    }
}

void Run::suggest(const engine::Problem& problem, const engine::Solution& solution, engine::Cost cost) {
    const std::scoped_lock lock(mutex_);
    alternatives_.consider(problem, solution, cost);
}

std::vector<engine::Solution> Run::alternatives(const engine::Problem& problem) const {
    const std::scoped_lock lock(mutex_);
    if (!bestCost_ || !bestCost_->feasible())
        return {};
    Alternatives beside;
    beside.consider(problem, best_, *bestCost_);
    // Good enough to be worth a look: at most half as dear again, give or take a wish or two.
    const std::int64_t dearest = (bestCost_->soft * 3 / 2) + engine::Cost::ofPoints(2).soft;
    for (const Alternatives::Entry& entry : alternatives_.entries())
        if (entry.cost.soft <= dearest)
            beside.consider(problem, entry.solution, entry.cost);
    std::vector<engine::Solution> others;
    for (auto entry = beside.entries().begin() + 1; entry != beside.entries().end(); ++entry)
        others.push_back(entry->solution);
    return others;
}

void Run::reportCurrent(engine::Cost cost, const std::optional<Variety>& variety) {
    const std::scoped_lock lock(mutex_);
    variety_ = variety;
    current_ = cost;
    sampleUnlocked();
}

Progress Run::progress() const {
    const std::scoped_lock lock(mutex_);
    return {secondsUnlocked(), bestCost_, current_, variety_};
}

void Run::sampleUnlocked() {
    constexpr double shortestInterval = 0.002;
    constexpr double growth = 1.005;
    const double seconds = secondsUnlocked();
    if (history_.empty() || seconds > (history_.back().seconds * growth) + shortestInterval)
        history_.push_back({seconds, bestCost_, current_, variety_});
}

std::vector<Progress> Run::history() const {
    const std::scoped_lock lock(mutex_);
    std::vector<Progress> samples = history_;
    samples.push_back({secondsUnlocked(), bestCost_, current_, variety_});
    return samples;
}

engine::Solution Run::best() const {
    const std::scoped_lock lock(mutex_);
    return best_;
}

} // namespace orario::solvers
