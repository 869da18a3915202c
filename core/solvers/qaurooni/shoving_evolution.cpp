// Qaurooni's memetic algorithm. Its timetables never clash; what does not fit waits in a list, and is shoved in.

#include "core/solvers/methods.h"
#include "core/solvers/qaurooni/operators.h"
#include "core/solvers/qaurooni/packing_evaluator.h"
#include "core/solvers/qaurooni/settings.h"

#include "core/solvers/population.h"

#include <tuple>

namespace orario::solvers {
namespace shoving {
namespace {

using namespace engine;

constexpr Setting populationSize = populationSetting({40}, 2);
constexpr Setting recombination = recombinationSetting({0.5});
constexpr Setting shoveShare = chanceSetting(
    "local-search", {0.5}, translatable("Solvers", "Share of each generation in which lessons are shoved"));
constexpr Setting cliques = wholeSetting("cliques", {8}, {0, 1000},
                                         translatable("Solvers", "Periods that the clique search fills in each child"));
constexpr Setting heedIndex = switchSetting(
    "heed-index", {1, 0},
    translatable("Solvers", "1 shoves aside the lessons with the least shove index; 0 those with the fewest students"));

constexpr Setting indexStep =
    wholeSetting("index-step", {30, 1}, {0, 1e6},
                 translatable("Solvers", "What a lesson's shove index gains when it is pushed out"));

class ShovingEvolution {
public:
    explicit ShovingEvolution(Worker& worker)
        : worker_(&worker),
          settings_(&worker.settings()),
          random_(&worker.random()),
          evaluator_(worker),
          shover_(evaluator_.layout(), {settings_->whole(indexStep), settings_->isOn(heedIndex)}) {}

    void run() {
        for (Packing packing = evaluator_.first(); std::ssize(population_) < settings_->whole(populationSize);
             packing = Packing(evaluator_.layout())) {
            scatter(packing, *random_);
            evaluator_.assess(population_.emplace_back(packing));
        }
        rank();
        while (evaluator_.nextGeneration(population_))
            breed();
    }

private:
    [[nodiscard]] std::size_t shareOf(const Setting& setting) const {
        return static_cast<std::size_t>(std::ceil((*settings_)[setting] * static_cast<double>(population_.size())));
    }

    void breed() {
        std::vector<CostedPacking> children;
        while (children.size() < shareOf(recombination) && !worker_->interrupted()) {
            const CostedPacking& one = population_[drawByRank(population_.size(), *random_)];
            const CostedPacking& other = population_[drawByRank(population_.size(), *random_)];
            const CellRange range = CellRange::drawnFrom(evaluator_.layout(), *random_);
            children.push_back(childOf(one, other, range));
            if (children.size() < shareOf(recombination))
                children.push_back(childOf(other, one, range));
        }
        std::ranges::move(children, population_.end() - std::ssize(children));
        rank();
        for (std::size_t left = shareOf(shoveShare); left > 0 && !worker_->interrupted(); --left) {
            shoveIn(population_[drawByRank(population_.size(), *random_)]);
        }
        rank();
    }

    void shoveIn(CostedPacking& costed) {
        if (costed.packing.unplaced().empty())
            return;
        shover_.shove(costed.packing, *random_);
        reinsert(costed.packing, *random_);
        evaluator_.assess(costed);
    }

    CostedPacking childOf(CostedPacking child, const CostedPacking& donor, CellRange range) {
        evaluator_.noteRepair(inject(child.packing, donor.packing, range));
        reinsert(child.packing, *random_);
        emptySlots(child.packing, settings_->whole(slotMutation), *random_);
        reinsert(child.packing, *random_);
        for (int left = settings_->whole(cliques); left > 0 && !worker_->interrupted(); --left)
            expandClique(child.packing, {random_->below(evaluator_.layout().slotCount())}, *random_);
        evaluator_.assess(child);
        return child;
    }

    /// Sorts the population. The paper's objective ignores wishes, and musts that the layout cannot express. Where
    /// those matter, Orario's cost is compared first.
    void rank() {
        using Key = std::tuple<Cost, std::int64_t, std::size_t>;
        std::vector<Key> keys;
        for (const CostedPacking& costed : population_) {
            const bool costTells = costed.packing.unplaced().empty() || !evaluator_.layout().holdsEveryMust();
            keys.emplace_back(costTells ? costed.cost : Cost{std::numeric_limits<std::int64_t>::max(), 0},
                              shover_.distance(costed.packing), keys.size());
        }
        std::ranges::sort(keys);
        std::vector<CostedPacking> ranked;
        ranked.reserve(keys.size());
        for (const auto& [cost, distance, position] : keys)
            ranked.push_back(std::move(population_[position]));
        population_ = std::move(ranked);
    }

    Worker* worker_;
    const Settings* settings_;
    Random* random_;
    PackingEvaluator evaluator_;
    Shover shover_;
    std::vector<CostedPacking> population_;
};

} // namespace
} // namespace shoving

Solver shovingSolver() {
    using namespace shoving;
    return {"ma-shove",
            translatable("Solvers", "Memetic, with shoving"),
            translatable("Solvers", "Breeds timetables without clashes, and shoves the unplaced lessons in."),
            true,
            {populationSize, recombination, slotMutation, shoveShare, cliques, indexStep, heedIndex},
            [](Worker& worker) { ShovingEvolution(worker).run(); }};
}

} // namespace orario::solvers
