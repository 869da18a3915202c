#pragma once

#include "core/solvers/adaptive_penalties.h"
#include "core/solvers/greedy.h"
#include "core/solvers/part_turns.h"
#include "core/solvers/population.h"

namespace orario::solvers {

/// One run of simulated annealing over Kempe chains, in which a fault's penalty grows while it persists. It first seeks
/// a feasible timetable at a constant temperature, with wishes weighing little. It then polishes: it lowers the cost of
/// wishes in cycles of cooling, and may break musts on its way.
class Attempt {
public:
    /// Temperatures and weights are in units of the first penalty of a broken must.
    struct Tuning {
        double temperature = 0.35;
        /// How much the penalty of a fault that persists grows in each round.
        double growth = 0.3;
        /// The penalty of a typical wish, before the timetable is feasible.
        double wishWeight = earlyWishWeight;
        double polishFrom = 0.3;
        double polishTo = 0.12;
        Neighbourhood::Mix mix;
    };

    /// Places what `start` leaves out.
    Attempt(Worker& worker, const engine::Solution& start, const Tuning& tuning);

    /// Makes this many of the worker's steps for each event that is being searched, polishing in ever longer cycles.
    /// False once the run is over, or if nothing can move.
    bool advance(double stepsPerEvent);
    [[nodiscard]] engine::Cost best() const { return best_; }

    /// The present timetable, without the parts of the school in which a must is broken.
    [[nodiscard]] engine::Solution soundParts() { return turns_.soundParts(); }

    // These two work on another method's timetables, and count no steps. The penalties carry over from call to call.
    /// Stops at the first feasible timetable.
    Member mend(const engine::Solution& start, std::int64_t moves);
    /// One cycle of polishing; or mend(), if this attempt has not yet seen a feasible timetable.
    Member improve(const engine::Solution& start, std::int64_t moves);

private:
    [[nodiscard]] bool isPolishing() const { return cycleLength_ > 0; }
    void restartFrom(const engine::Solution& solution);
    /// Keeps the best timetable that it passes in `kept`, if that is given.
    void playRound(int moves, Member* kept = nullptr);
    void adaptPenalties();
    void beginPolishing();
    void cool(double progress);
    void catchUp();

    Worker* worker_;
    Tuning tuning_;
    engine::State state_;
    AdaptivePenalties penalties_;
    Neighbourhood neighbourhood_;
    engine::Cost best_;
    double temperature_;
    /// Takes the school's independent parts in turn, until the timetable is feasible.
    PartTurns turns_;
    double roundsSinceFade_ = 0;
    bool feasibleThisRound_ = false;
    /// In rounds; 0 until polishing begins.
    double cycleLength_ = 0;
    double cyclePosition_ = 0;
};

} // namespace orario::solvers
