#pragma once

#include "core/engine/state.h"

namespace orario::solvers {

/// Penalties that grow on the faults that persist, until the search finds it worth breaking something else to mend
/// them. The increases fade, since otherwise all penalties would end up equally high.
class AdaptivePenalties {
public:
    AdaptivePenalties(const engine::Problem& problem, double perHard, double perPoint)
        : base_(problem, perHard, perPoint), current_(base_), raised_(problem.faultCount()) {}

    [[nodiscard]] const engine::Penalties& current() const { return current_; }

    /// Adds `share` of its base penalty to each of the faults.
    void raise(const std::vector<engine::FaultIx>& faults, double share);
    /// Takes a tenth off every increase.
    void fade();
    /// Goes back to the base penalties.
    void reset();
    /// Replaces the base penalties, and keeps the increases.
    void rebase(const engine::Penalties& base);

private:
    engine::Penalties base_;
    engine::Penalties current_;
    engine::IndexSet<engine::FaultIx> raised_;
};

} // namespace orario::solvers
