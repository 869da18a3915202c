#include "core/solvers/qaurooni/nursery.h"

#include "core/solvers/greedy.h"
#include "core/solvers/population.h"
#include "core/solvers/qaurooni/operators.h"

namespace orario::solvers {

using namespace engine;

Nursery::Nursery(Worker& worker)
    : worker_(&worker), layout_(worker.problem(), greedySolution(worker)), state_(worker.problem(), worker.start()) {
    worker.offer(state_);
    state_.assign(Packing(layout_).solution());
    unavoidable_ = state_.cost().hard - std::ssize(layout_.lessons());
    worker.offer(state_);
}

void Nursery::assess(Packed& packed) {
    const auto unplaced = std::ssize(packed.packing.unplaced());
    packed.cost = {unavoidable_ + unplaced, 0};
    // A full recount takes far longer than breeding, and mostly tells nothing new.
    const bool tellsAll = layout_.holdsEveryMust() && unplaced > 0;
    if (worker_->interrupted() || (tellsAll && packed.cost.hard >= worker_->best()->hard))
        return;
    state_.assign(packed.packing.solution());
    worker_->offer(state_);
    if (!tellsAll)
        packed.cost = state_.cost();
}

void Nursery::noteRepair(int lessons) {
    repaired_ += lessons;
    ++recombinations_;
}

bool Nursery::nextGeneration(const std::vector<Packed>& population) {
    // The census takes as long as several generations.
    constexpr int generationsPerCensus = 25;
    if (layout_.lessons().empty() || worker_->run().stopped())
        return false;
    if (worker_->steps() % generationsPerCensus > 1)
        return worker_->nextStep(mean_);
    const Solution best = std::ranges::min_element(population, {}, &Packed::cost)->packing.solution();
    Census census(best);
    std::vector<const Packing*> packings;
    for (const Packed& packed : population) {
        census.add(packed.packing.solution(), packed.cost);
        packings.push_back(&packed.packing);
    }
    mean_ = census.meanCost();
    variety_.diversity = census.diversity();
    variety_.unpaired = static_cast<double>(countUnpaired(packings));
    if (recombinations_ > 0)
        variety_.repair =
            static_cast<double>(std::exchange(repaired_, 0)) / static_cast<double>(std::exchange(recombinations_, 0));
    return worker_->nextGeneration(mean_, variety_);
}

} // namespace orario::solvers
