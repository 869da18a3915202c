#pragma once

#include "core/solvers/colorni/matrix.h"
#include "core/solvers/neighbourhood.h"
#include "core/solvers/setting_table.h"
#include "core/solvers/worker.h"

namespace orario::solvers {

constexpr Setting chainsSetting = switchSetting(
    "chains", {1, 0},
    translatable(
        "Solvers",
        "1 for a greedy start and chains of lessons; 0 for a random start and swaps within one teacher's line"));

/// Places the unplaced lessons, greedily if the setting for chains is on, and otherwise at random.
void placeFirst(engine::State& state, const engine::Penalties& penalties, Worker& worker);

/// Random moves for tabu search and annealing: chains, or the paper's swaps of hours and of days.
class RandomMoves {
public:
    RandomMoves(const engine::State& state, Worker& worker);

    [[nodiscard]] bool isEmpty() const { return chains_.isEmpty(); }
    /// May be empty.
    engine::Move draw(const engine::Penalties& penalties, double limit);

private:
    const engine::State* state_;
    engine::Random* random_;
    bool usesChains_;
    Neighbourhood chains_;
    Matrix matrix_;
};

} // namespace orario::solvers
