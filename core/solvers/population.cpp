#include "core/solvers/population.h"

namespace orario::solvers {

void Census::add(const engine::Solution& solution, engine::Cost cost) {
    total_ += cost;
    ++size_;
    for (const engine::EventIx event : solution.indices())
        elsewhere_ += solution[event].start == (*best_)[event].start ? 0 : 1;
}

engine::Cost Census::meanCost() const {
    return {(total_.hard + size_ - 1) / size_, total_.soft / size_};
}

double Census::diversity() const {
    return static_cast<double>(elsewhere_) /
           static_cast<double>(std::max<std::int64_t>(1, (size_ - 1) * best_->size()));
}

} // namespace orario::solvers
