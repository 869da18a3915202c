#pragma once

#include "core/solvers/packing/packing.h"
#include "core/solvers/worker.h"

namespace orario::solvers {

struct CostedPacking {
    Packing packing;
    /// The soft part stays 0 while lessons are unplaced, unless the layout cannot express some must.
    engine::Cost cost;
};

/// Works out the cost of packings and the statistics of a generation, for both of Qaurooni's algorithms.
class PackingEvaluator {
public:
    explicit PackingEvaluator(Worker& worker);
    PackingEvaluator(const PackingEvaluator&) = delete;
    PackingEvaluator& operator=(const PackingEvaluator&) = delete;
    ~PackingEvaluator() = default;

    [[nodiscard]] const Layout& layout() const { return layout_; }
    /// As much of the worker's start as fits.
    [[nodiscard]] Packing first() const { return {layout_, worker_->start()}; }

    /// Sets the packing's cost, and offers it to the run if it is the best so far.
    void assess(CostedPacking& costed);
    void noteRepair(int lessons);
    /// Counts a step, and shows the population's figures. False when the run is over.
    bool nextGeneration(const std::vector<CostedPacking>& population);

private:
    Worker* worker_;
    Layout layout_;
    engine::State state_;
    /// The hard cost that comes from the lessons outside the layout.
    std::int64_t unavoidable_ = 0;
    engine::Cost mean_;
    Variety variety_;
    std::int64_t repaired_ = 0;
    std::int64_t recombinations_ = 0;
};

} // namespace orario::solvers
