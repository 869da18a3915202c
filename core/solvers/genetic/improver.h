#pragma once

#include "core/solvers/genetic/matrix.h"
#include "core/solvers/worker.h"

namespace orario::solvers {

/// The two operators that make one individual better: the filter, and the local search of the memetic algorithm.
class Improver {
public:
    Improver(engine::State& state, Matrix& matrix, Worker& worker)
        : state_(&state), matrix_(&matrix), worker_(&worker) {}

    /// Mends broken musts with the smallest changes that do: swaps within one line first, then chains through several.
    void filter() { mend(false); }
    /// Mends what can be mended without costing a wish, then swaps hours and days until no swap lowers the penalty.
    void searchLocally(const engine::Penalties& penalties);

private:
    void mend(bool keepWishes);
    bool mendFault(engine::FaultIx fault, int reach, bool keepWishes);
    template <class Consider>
    void forEachMoveOf(engine::EventIx index, int reach, Consider consider);
    bool improveLine(LineIx line, const engine::Penalties& penalties);

    engine::State* state_;
    Matrix* matrix_;
    Worker* worker_;
    std::vector<engine::FaultIx> faults_;
    std::vector<engine::EventIx> culprits_;
    std::vector<engine::Change> best_;
};

} // namespace orario::solvers
