#pragma once

#include "core/engine/random.h"
#include "core/engine/state.h"

#include <functional>

namespace orario::solvers {

/// What a repair looks for: the timetable nearest to `home` without open faults. An open fault is a broken must that is
/// not tolerated.
struct RepairTask {
    /// The timetable to repair. Distance is the number of lessons whose start, room or teacher differs from it.
    engine::Solution home;
    /// Events that must stay where they are in `home`.
    std::vector<engine::EventIx> pinned;
    /// Events that may not go to `barredStart`.
    std::vector<engine::EventIx> barred;
    engine::Start barredStart;
    /// For each fault, the amount that may remain. Empty to mend every one.
    engine::Table<engine::FaultIx, int> tolerated;

    /// A timetable without open faults, however distant. If given, the local search starts there and moves lessons
    /// back.
    std::optional<engine::Solution> detour;
    /// Multiplies the local search's patience while it has not succeeded.
    int persistence = 1;
    /// Asked often. True ends the search with the best so far.
    std::function<bool()> interrupted = [] { return false; };

    [[nodiscard]] int excessOf(engine::FaultIx fault, const engine::State& state) const {
        return std::max(0, state.amountOf(fault) - (tolerated.size() == 0 ? 0 : tolerated[fault]));
    }
    [[nodiscard]] bool bars(const engine::Change& change) const {
        return change.to.start == barredStart && std::ranges::find(barred, change.event) != barred.end();
    }
    [[nodiscard]] std::int64_t openAmount(const engine::State& state) const;
    [[nodiscard]] int distanceOf(const engine::Solution& solution, const engine::Problem& problem) const;
};

struct RepairResult {
    engine::Solution solution;
    /// What is left of the open faults; 0 for a success.
    std::int64_t open = 0;
    int distance = 0;
    engine::Cost cost;

    [[nodiscard]] bool isBetterThan(const RepairResult& other) const {
        return std::tie(open, distance, cost) < std::tie(other.open, other.distance, other.cost);
    }
};

/// Many short searches from `home`, which pay for each lesson that they move. It ends `patience` steps after its last
/// improvement.
RepairResult repairByLocalSearch(const engine::Problem& problem, const RepairTask& task, engine::Random& random,
                                 std::int64_t patience);

/// Tries every way to move 0, 1, 2... lessons, fewer than `bound`, until `tries` placements are used up.
std::optional<RepairResult> repairExactly(const engine::Problem& problem, const RepairTask& task, int bound,
                                          std::int64_t tries);

/// Both: exact where that is quick, and otherwise local search, whose result the exact search then tries to beat.
/// `effort` is in steps, of about a microsecond each.
RepairResult findNearestRepair(const engine::Problem& problem, const RepairTask& task, engine::Random& random,
                               std::int64_t effort);

} // namespace orario::solvers
