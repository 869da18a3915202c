#pragma once

#include "core/solvers/alternatives.h"

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <mutex>
#include <optional>

namespace orario::solvers {

/// A run ends at the first of these, and always at cost 0.
struct Limits {
    std::optional<double> seconds;
    /// For each worker.
    std::optional<std::int64_t> steps;
    /// Reached by a feasible timetable whose soft cost is at most this one's.
    engine::Cost target;
    /// Also collects other good timetables, and runs on for a moment after reaching the target in order to find some.
    bool wantsAlternatives = false;
};

/// How varied a population is.
struct Variety {
    /// The mean share of lessons that start elsewhere than in the population's best timetable.
    double diversity = 0;
    /// Qaurooni's distance to diversity: the pairs of lessons that could share a period, and do so in no timetable.
    std::optional<double> unpaired;
    /// Qaurooni's repair: how many lessons a recombination leaves to be placed again, on average.
    std::optional<double> repair;
};

struct Progress {
    /// Pauses do not count.
    double seconds = 0;
    std::optional<engine::Cost> best;
    /// Where the first worker is now; for a population, its mean.
    std::optional<engine::Cost> current;
    std::optional<Variety> variety;
};

/// What the workers of one run share, and how the outside steers and watches them. Every member is thread-safe.
class Run {
public:
    explicit Run(const Limits& limits) : limits_(limits) {}

    [[nodiscard]] const Limits& limits() const { return limits_; }

    void stop();
    void setPaused(bool paused);
    [[nodiscard]] bool stopped() const { return stopped_.load(std::memory_order_relaxed); }
    /// Blocks while the run is paused, and stops it when its time is up.
    void checkClock();

    /// Keeps the solution if it is the best so far.
    void offer(const engine::Solution& solution, engine::Cost cost);
    /// A timetable that may be worth offering as an alternative.
    void suggest(const engine::Problem& problem, const engine::Solution& solution, engine::Cost cost);
    void reportCurrent(engine::Cost cost, const std::optional<Variety>& variety = {});

    [[nodiscard]] Progress progress() const;
    /// Progress so far, dense at the start and ever sparser, so that it stays short.
    [[nodiscard]] std::vector<Progress> history() const;
    /// Empty until something has been offered.
    [[nodiscard]] engine::Solution best() const;
    /// Good timetables that differ much from best() and from each other.
    [[nodiscard]] std::vector<engine::Solution> alternatives(const engine::Problem& problem) const;

private:
    using Clock = std::chrono::steady_clock;

    [[nodiscard]] double secondsUnlocked() const;
    void sampleUnlocked();

    Limits limits_;
    /// When the search for alternatives to a timetable that meets the target ends.
    std::optional<double> overtimeEnd_;
    std::atomic<bool> stopped_ = false;
    mutable std::mutex mutex_;
    std::condition_variable resumed_;
    Clock::time_point start_ = Clock::now();
    std::optional<Clock::time_point> pausedAt_;
    engine::Solution best_;
    std::optional<engine::Cost> bestCost_;
    std::optional<engine::Cost> current_;
    std::optional<Variety> variety_;
    std::vector<Progress> history_;
    Alternatives alternatives_;
};

} // namespace orario::solvers
