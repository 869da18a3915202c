#include "core/solvers/colorni/moves.h"

#include "core/solvers/greedy.h"

namespace orario::solvers {

using namespace engine;

void placeFirst(State& state, const Penalties& penalties, Worker& worker) {
    if (worker.settings().isOn(chainsSetting))
        placeGreedily(state, penalties, worker.random());
    else
        placeAtRandom(state, worker.random());
    worker.offer(state);
}

RandomMoves::RandomMoves(const State& state, Worker& worker)
    : state_(&state),
      random_(&worker.random()),
      usesChains_(worker.settings().isOn(chainsSetting)),
      chains_(state, worker.random(), {}),
      matrix_(state.board(), worker.random()) {}

Move RandomMoves::draw(const Penalties& penalties, double limit) {
    constexpr double dayShare = 0.05;
    constexpr double roomOrTeacherShare = 0.1;
    if (usesChains_)
        return chains_.draw(penalties, limit);
    const EventIx lesson{random_->below(state_->problem().events.size())};
    const Event& event = state_->problem().events[lesson];
    const Start now = state_->board().spot(lesson).start;
    if (event.starts.empty())
        return {};
    if (event.teacherOptions.size() > 1 && random_->chance(roomOrTeacherShare))
        return matrix_.moves().changeTeacher(lesson, static_cast<int>(random_->positionIn(event.teacherOptions)));
    if (event.rooms.size() > 1 && random_->chance(roomOrTeacherShare))
        return matrix_.moves().changeRoom(lesson);
    const Start other = random_->pick(event.starts);
    return random_->chance(dayShare) ? matrix_.swapDays(matrix_.lineOf(lesson), now.day, other.day)
                                     : matrix_.swapHours(matrix_.lineOf(lesson), now, other, event.length);
}

} // namespace orario::solvers
