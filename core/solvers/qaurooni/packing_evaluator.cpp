#include "core/solvers/qaurooni/packing_evaluator.h"

#include "core/solvers/greedy.h"
#include "core/solvers/population.h"
#include "core/solvers/qaurooni/operators.h"

namespace orario::solvers {

using namespace engine;

PackingEvaluator::PackingEvaluator(Worker& worker)
    : worker_(&worker), layout_(worker.problem(), greedySolution(worker)), state_(worker.problem(), worker.start()) {
    worker.offer(state_);
    state_.assign(Packing(layout_).solution());
    unavoidable_ = state_.cost().hard - std::ssize(layout_.lessons());
    worker.offer(state_);
}

void PackingEvaluator::assess(CostedPacking& costed) {
    const auto unplaced = std::ssize(costed.packing.unplaced());
    costed.cost = {unavoidable_ + unplaced, 0};
    // The exact cost takes far longer than breeding. It is skipped if the unplaced lessons alone show no new best.
    const bool tellsAll = layout_.holdsEveryMust() && unplaced > 0;
    if (worker_->interrupted() || (tellsAll && costed.cost.hard >= worker_->best()->hard))
        return;
    state_.assign(costed.packing.solution());
    worker_->offer(state_);
    if (!tellsAll)
        costed.cost = state_.cost();
}

void PackingEvaluator::noteRepair(int lessons) {
    repaired_ += lessons;
    ++recombinations_;
}

bool PackingEvaluator::nextGeneration(const std::vector<CostedPacking>& population) {
    // The statistics take as long to gather as several generations.
    constexpr int generationsPerStatistics = 25;
    if (layout_.lessons().empty() || worker_->run().stopped())
        return false;
    if (worker_->steps() % generationsPerStatistics > 1)
        return worker_->nextStep(mean_);
    const Solution best = std::ranges::min_element(population, {}, &CostedPacking::cost)->packing.solution();
    PopulationStatistics statistics(best);
    std::vector<const Packing*> packings;
    for (const CostedPacking& costed : population) {
        statistics.add(costed.packing.solution(), costed.cost);
        packings.push_back(&costed.packing);
    }
    mean_ = statistics.meanCost();
    variety_.diversity = statistics.diversity();
    variety_.unpaired = static_cast<double>(countUnpaired(packings));
    if (recombinations_ > 0)
        variety_.repair =
            static_cast<double>(std::exchange(repaired_, 0)) / static_cast<double>(std::exchange(recombinations_, 0));
    return worker_->nextGeneration(mean_, variety_);
}

} // namespace orario::solvers
