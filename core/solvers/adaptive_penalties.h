#pragma once

#include "core/engine/state.h"

namespace orario::solvers {

/// Penalties that grow on the faults that persist, until the search finds it worth breaking something else to mend
/// them. Old gains fade, so that the landscape does not flatten.
class AdaptivePenalties {
public:
    AdaptivePenalties(const engine::Problem& problem, double perHard, double perPoint)
        : base_(problem, perHard, perPoint), current_(base_), raised_(problem.faultCount()) {}

    [[nodiscard]] const engine::Penalties& current() const { return current_; }

    /// Adds `share` of its first penalty to each of the faults, up to `ceiling` times that penalty.
    void raise(const std::vector<engine::FaultIx>& faults, double share, double ceiling);
    /// Keeps this share of every gain.
    void fade(double kept);

private:
    engine::Penalties base_;
    engine::Penalties current_;
    engine::IndexSet<engine::FaultIx> raised_;
};

} // namespace orario::solvers
