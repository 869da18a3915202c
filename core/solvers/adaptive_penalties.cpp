#include "core/solvers/adaptive_penalties.h"

namespace orario::solvers {

void AdaptivePenalties::raise(const std::vector<engine::FaultIx>& faults, double share, double ceiling) {
    for (const engine::FaultIx fault : faults) {
        current_[fault] =
            static_cast<float>(std::min(current_[fault] + (base_[fault] * share), base_[fault] * ceiling));
        raised_.set(fault, true);
    }
}

void AdaptivePenalties::fade(double kept) {
    for (const engine::FaultIx fault : raised_.members())
        current_[fault] = base_[fault] + ((current_[fault] - base_[fault]) * static_cast<float>(kept));
}

} // namespace orario::solvers
