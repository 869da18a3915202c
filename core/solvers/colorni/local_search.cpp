#include "core/solvers/colorni/local_search.h"

#include "core/solvers/colorni/filter.h"

namespace orario::solvers {
namespace {

using namespace engine;

/// Guards against an endless round of moves that gain only rounding errors.
constexpr double leastGain = 1e-6;

bool improveLine(State& state, Matrix& matrix, LineIx line, const Penalties& penalties, Worker& worker) {
    bool improved = false;
    const auto attempt = [&](Move move) {
        improved = (!move.empty() && !worker.interrupted() && state.tryApply(move, penalties, -leastGain)) || improved;
    };
    for (const EventIx lesson : matrix.lines()[line]) {
        const Event& event = state.problem().events[lesson];
        if (worker.interrupted() || !state.board().spot(lesson).start.placed())
            continue;
        for (const Start start : event.starts)
            attempt(matrix.swapHours(line, state.board().spot(lesson).start, start, event.length));
        if (event.rooms.size() != 1 || !event.companions.empty())
            attempt(matrix.moves().changeRoom(lesson));
        for (int teacher = 0; teacher < std::ssize(event.teacherOptions); ++teacher)
            attempt(matrix.moves().changeTeacher(lesson, teacher));
    }
    for (int day = 1; day < state.problem().days; ++day)
        for (int earlier = 0; earlier < day; ++earlier)
            attempt(matrix.swapDays(line, earlier, day));
    return improved;
}

} // namespace

void searchLocally(State& state, Matrix& matrix, const Penalties& penalties, Worker& worker) {
    Filter(state, matrix, worker).applyHarmless();
    for (bool improved = true; improved;) {
        improved = false;
        for (const LineIx line : matrix.lines().indices())
            improved = (!worker.interrupted() && improveLine(state, matrix, line, penalties, worker)) || improved;
    }
}

} // namespace orario::solvers
