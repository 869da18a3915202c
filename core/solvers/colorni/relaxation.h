#pragma once

#include "core/engine/penalties.h"
#include "core/solvers/setting_table.h"

namespace orario::solvers {

constexpr Setting relaxedStepsSetting(Values values) {
    return wholeSetting("relaxed-steps", values, {0, 1e9},
                        translatable("Solvers", "Length of a relaxation; 0 for none"));
}

constexpr Setting relaxedCostSetting =
    realSetting("relaxed-cost", {0.5, 3}, {0.01, 10'000},
                translatable("Solvers", "Cost of a broken must during a relaxation, in typical wishes"));

/// Makes broken musts cheap for some steps, so that a search that is stuck can cross infeasible ground.
class Relaxation {
public:
    Relaxation(engine::Penalties relaxed, int steps) : relaxed_(std::move(relaxed)), steps_(steps) {}

    void begin() { left_ = steps_; }
    [[nodiscard]] bool isOn() const { return left_ > 0; }
    [[nodiscard]] const engine::Penalties& penalties() const { return relaxed_; }
    /// Counts a step, and says whether it is a relaxed one.
    bool nextStep() { return std::exchange(left_, std::max(0, left_ - 1)) > 0; }

private:
    engine::Penalties relaxed_;
    int steps_;
    int left_ = 0;
};

} // namespace orario::solvers
