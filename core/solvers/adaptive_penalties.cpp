#include "core/solvers/adaptive_penalties.h"

namespace orario::solvers {

void AdaptivePenalties::raise(const std::vector<engine::FaultIx>& faults, double share) {
    for (const engine::FaultIx fault : faults) {
        current_[fault] += base_[fault] * static_cast<float>(share);
        raised_.set(fault, true);
    }
}

void AdaptivePenalties::rebase(const engine::Penalties& base) {
    engine::Penalties next = base;
    for (const engine::FaultIx fault : raised_.members())
        next[fault] += current_[fault] - base_[fault];
    base_ = base;
    current_ = std::move(next);
}

void AdaptivePenalties::reset() {
    for (const engine::FaultIx fault : raised_.members())
        current_[fault] = base_[fault];
}

void AdaptivePenalties::fade() {
    constexpr float kept = 0.9F;
    for (const engine::FaultIx fault : raised_.members())
        current_[fault] = base_[fault] + ((current_[fault] - base_[fault]) * kept);
}

} // namespace orario::solvers
