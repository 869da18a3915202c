#pragma once

#include "core/solvers/adaptive_penalties.h"
#include "core/solvers/neighbourhood.h"
#include "core/solvers/worker.h"

namespace orario::solvers {

/// One line of search: annealing over chains, under penalties that grow where faults persist. It first goes for a
/// feasible timetable at a constant temperature, with wishes weighing little. It then polishes in ever longer cycles of
/// cooling, in which it may break musts on its way.
class Attempt {
public:
    /// Temperatures and weights are in units of the first penalty of a broken must.
    struct Tuning {
        double temperature = 0;
        /// What a fault that persists gains in each round.
        double growth = 0;
        /// Of a typical wish, before the timetable is feasible.
        double wishWeight = 0;
        double polishFrom = 0;
        double polishTo = 0;
        Neighbourhood::Mix mix;
    };

    Attempt(Worker& worker, const engine::Solution& start, const Tuning& tuning);

    /// False once the run is over, or if nothing can move.
    bool advance(std::int64_t steps);
    [[nodiscard]] engine::Cost best() const { return best_; }

private:
    bool playRound();
    void beginPolishing();
    void cool();

    Worker* worker_;
    Tuning tuning_;
    engine::State state_;
    AdaptivePenalties penalties_;
    Neighbourhood neighbourhood_;
    engine::Cost best_;
    double temperature_;
    std::int64_t rounds_ = 0;
    bool feasibleThisRound_ = false;
    /// In rounds; 0 until polishing begins.
    double cycleLength_ = 0;
    double cyclePosition_ = 0;
};

} // namespace orario::solvers
