#include "core/solvers/genetic/improver.h"

namespace orario::solvers {
namespace {

using namespace engine;

/// How many other lessons a repair may move, from the cheapest step to the dearest. 0 is a swap within the line.
constexpr std::array repairReaches{0, 2, 12};
/// Guards against an endless round of moves that gain only rounding errors.
constexpr double leastGain = 1e-6;

} // namespace

template <class Consider>
void Improver::forEachMoveOf(EventIx index, int reach, Consider consider) {
    const Event& event = state_->problem().events[index];
    MoveBuilder& moves = matrix_->moves();
    for (const Start start : event.starts) {
        const Start now = state_->board().spot(index).start;
        if (start != now)
            consider(reach == 0 ? matrix_->swapHours(matrix_->lineOf(index), now, start, event.length)
                                : moves.chain(index, start, reach));
    }
    if (reach > 0)
        return;
    if (event.rooms.size() != 1 || !event.companions.empty())
        consider(moves.changeRoom(index));
    for (int teacher = 0; teacher < static_cast<int>(event.teacherOptions.size()); ++teacher)
        consider(moves.changeTeacher(index, teacher));
}

bool Improver::mendFault(FaultIx fault, int reach, bool keepWishes) {
    state_->blame(fault, culprits_);
    worker_->random().shuffle(culprits_);
    for (const EventIx culprit : culprits_) {
        Cost least;
        forEachMoveOf(culprit, reach, [&](Move move) {
            const Cost change = move.empty() || worker_->interrupted() ? Cost{} : state_->evaluate(move);
            if (change.hard < 0 && change < least && (!keepWishes || change.soft <= 0)) {
                least = change;
                best_.assign(move.begin(), move.end());
            }
        });
        if (least.hard < 0) {
            state_->apply(best_);
            return true;
        }
    }
    return false;
}

void Improver::mend(bool keepWishes) {
    for (const int reach : repairReaches) {
        for (bool mended = true; mended;) {
            mended = false;
            faults_ = state_->hardFaults();
            worker_->random().shuffle(faults_);
            for (const FaultIx fault : faults_)
                mended =
                    (state_->amountOf(fault) > 0 && !worker_->interrupted() && mendFault(fault, reach, keepWishes)) ||
                    mended;
        }
    }
}

bool Improver::improveLine(LineIx line, const Penalties& penalties) {
    bool improved = false;
    const auto attempt = [&](Move move) {
        improved =
            (!move.empty() && !worker_->interrupted() && state_->tryApply(move, penalties, -leastGain)) || improved;
    };
    for (const EventIx event : matrix_->lines()[line])
        for (const int reach : {repairReaches.front(), repairReaches.back()})
            if (!worker_->interrupted())
                forEachMoveOf(event, reach, attempt);
    for (int day = 1; day < state_->problem().days; ++day)
        for (int earlier = 0; earlier < day; ++earlier)
            attempt(matrix_->swapDays(line, earlier, day));
    return improved;
}

void Improver::searchLocally(const Penalties& penalties) {
    mend(true);
    for (bool improved = true; improved;) {
        improved = false;
        for (const LineIx line : matrix_->lines().indices())
            improved = (!worker_->interrupted() && improveLine(line, penalties)) || improved;
    }
}

} // namespace orario::solvers
