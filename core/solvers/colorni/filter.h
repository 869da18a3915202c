#pragma once

#include "core/solvers/colorni/matrix.h"
#include "core/solvers/worker.h"

namespace orario::solvers {

/// Colorni's genetic repair. It takes a lesson out of an hour in which it breaks a must, to one in which its classes
/// have none, by swaps within teachers' lines.
class Filter {
public:
    /// The paper's four steps, from the least work to the most. What it calls movable is a free hour, or a duty without
    /// a class.
    enum class Step : std::uint8_t { SwapClasses, SwapWithMovable, PathOfClasses, PathWithMovables };

    Filter(engine::State& state, Matrix& matrix, Worker& worker) : state_(&state), matrix_(&matrix), worker_(&worker) {}

    void applyAll();
    /// Only the single swaps that cost no wish: the first stage of the local search.
    void applyHarmless();
    /// Repeats one step for as long as it mends anything.
    void apply(Step step);

private:
    template <class Visit>
    bool forEachSwap(engine::EventIx lesson, Step step, Visit visit);
    bool mendBySwap(engine::EventIx lesson, Step step, std::int64_t hardToBeat);
    bool mendByPath(engine::EventIx lesson, Step step);
    bool mendOtherwise(engine::EventIx lesson);
    bool applyIfBelow(engine::Move move, std::int64_t hardToBeat);
    [[nodiscard]] bool hasClass(engine::EventIx lesson) const;
    [[nodiscard]] bool classesAreFree(engine::EventIx lesson, engine::Start start) const;

    engine::State* state_;
    Matrix* matrix_;
    Worker* worker_;
    bool keepsWishes_ = false;
};

} // namespace orario::solvers
