#pragma once

#include "core/engine/random.h"
#include "core/engine/state.h"
#include "core/solvers/parts.h"
#include "core/solvers/run.h"
#include "core/solvers/setting.h"

#include <functional>

namespace orario::solvers {

/// What a solver is given to work on.
struct Task {
    const engine::Problem* problem = nullptr;
    /// The solver keeps what it can of this, and places the rest.
    engine::Solution start;
    Settings settings;
    std::uint64_t seed = 1;
    /// For a search within another: asked now and then, and true ends this one.
    std::function<bool()> abandoned;
};

/// One thread's share of a run.
class Worker {
public:
    /// A run's workers are numbered from 0. Only worker 0 reports its current cost to the run, for the plot.
    Worker(const Task& task, Run& run, int number)
        : task_(&task),
          run_(&run),
          random_(task.seed + (seedStride * static_cast<std::uint64_t>(number))),
          number_(number) {}

    [[nodiscard]] const engine::Problem& problem() const { return *task_->problem; }
    [[nodiscard]] const engine::Solution& start() const { return task_->start; }
    [[nodiscard]] const Settings& settings() const { return task_->settings; }
    [[nodiscard]] Run& run() const { return *run_; }

    [[nodiscard]] engine::Random& random() { return random_; }
    [[nodiscard]] std::int64_t steps() const { return steps_; }

    /// Worked out when they are first asked for.
    const Parts& parts() { return parts_ ? *parts_ : parts_.emplace(problem()); }

    /// Counts a step. `current` is the cost of the timetable that the search is at. False when the run is over.
    bool nextStep(engine::Cost current) {
        current_ = current;
        return !interrupted() && steps_++ < stepLimit_;
    }

    /// The same for a generation. Generations can be few and slow, so each is reported at once.
    bool nextGeneration(engine::Cost mean, const Variety& variety) {
        variety_ = variety;
        if (number_ == 0)
            run_->reportCurrent(mean, variety);
        return nextStep(mean);
    }

    /// Counts up to `wanted` steps at once, and says how many. 0 when the run is over.
    int nextSteps(engine::Cost current, int wanted) {
        current_ = current;
        const std::int64_t granted = interrupted() ? 0 : std::clamp<std::int64_t>(stepLimit_ - steps_, 0, wanted);
        steps_ += granted;
        return static_cast<int>(granted);
    }

    /// For long work within a step: true when the run is over. This is also where a paused run waits.
    bool interrupted() {
        if (calls_++ % callsPerClockCheck == 0) {
            run_->checkClock();
            if (task_->abandoned && task_->abandoned())
                run_->stop();
            if (number_ == 0 && current_)
                run_->reportCurrent(*current_, variety_);
        }
        return run_->stopped();
    }

    /// Passes the timetable to the run if it is this worker's best so far, and says whether it was.
    bool offer(const engine::State& state) {
        if (run_->limits().wantsAlternatives && state.cost().feasible() && calls_ >= nextSuggestion_) {
            nextSuggestion_ = calls_ + callsPerSuggestion;
            run_->suggest(problem(), state.solution(), state.cost());
        }
        return offer(state.solution(), state.cost());
    }

    bool offer(const engine::Solution& solution, engine::Cost cost) {
        if (best_ && *best_ <= cost)
            return false;
        best_ = cost;
        run_->offer(solution, cost);
        return true;
    }

    [[nodiscard]] std::optional<engine::Cost> best() const { return best_; }

private:
    static constexpr std::uint64_t seedStride = 0x1'0000'0001;
    static constexpr std::uint64_t callsPerClockCheck = 64;
    static constexpr std::uint64_t callsPerSuggestion = 5000;

    const Task* task_;
    Run* run_;
    engine::Random random_;
    int number_;
    std::int64_t stepLimit_ = run_->limits().steps.value_or(std::numeric_limits<std::int64_t>::max());
    std::int64_t steps_ = 0;
    std::uint64_t calls_ = 0;
    std::uint64_t nextSuggestion_ = 0;

    std::optional<engine::Cost> current_;
    std::optional<Variety> variety_;
    std::optional<engine::Cost> best_;
    std::optional<Parts> parts_;
};

} // namespace orario::solvers
