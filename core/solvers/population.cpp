#include "core/solvers/population.h"

namespace orario::solvers {

void PopulationStatistics::add(const engine::Solution& solution, engine::Cost cost) {
    hard_ += cost.hard;
    soft_ += static_cast<double>(cost.soft);
    ++size_;
    for (const engine::EventIx event : solution.indices())
        elsewhere_ += solution[event].start == (*best_)[event].start ? 0 : 1;
}

engine::Cost PopulationStatistics::meanCost() const {
    return {(hard_ + size_ - 1) / size_, static_cast<std::int64_t>(soft_ / static_cast<double>(size_))};
}

double PopulationStatistics::diversity() const {
    return static_cast<double>(elsewhere_) /
           static_cast<double>(std::max<std::int64_t>(1, (size_ - 1) * best_->size()));
}

} // namespace orario::solvers
