#include "core/solvers/neighbourhood.h"

namespace orario::solvers {
namespace {

using namespace engine;

constexpr double roomMoveShare = 0.1;
constexpr double teacherMoveShare = 0.1;

bool hasRoomChoice(const Event& event, const Problem& problem) {
    const auto isUnlocked = [&](EventIx companion) { return problem.events[companion].rooms.empty(); };
    return event.rooms.size() != 1 || std::ranges::any_of(event.companions, isUnlocked);
}

} // namespace

double typicalWish(const Problem& problem) {
    double total = 0;
    int count = 0;
    for (const Term& term : problem.terms) {
        total += term.unit.points();
        count += term.unit.feasible() ? 1 : 0;
    }
    return count == 0 ? 1 : total / count;
}

Neighbourhood::Neighbourhood(const State& state, Random& random, const Mix& mix)
    : state_(&state), random_(&random), mix_(mix), moves_(state.board(), random) {
    for (const EventIx index : state.problem().events.indices()) {
        const Event& event = state.problem().events[index];
        if (!event.starts.empty() &&
            (event.starts.size() > 1 || hasRoomChoice(event, state.problem()) || event.teacherOptions.size() > 1))
            movable_.push_back(index);
    }
    keepTo({});
}

void Neighbourhood::keepTo(std::span<const EventIx> lessons) {
    drawable_ = lessons.empty() ? movable_ : lessons;
    drawsLeft_ = 0;
}

EventIx Neighbourhood::drawSuspect(const std::vector<FaultIx>& faults) {
    state_->blame(random_->pick(faults), suspects_);
    return random_->pick(suspects_.empty() ? drawable_ : suspects_);
}

void Neighbourhood::drawEvent(const Penalties& penalties) {
    if (!state_->hardFaults().empty() && random_->chance(mix_.hardFocus))
        event_ = drawSuspect(state_->hardFaults());
    else if (!state_->softFaults().empty() && random_->chance(mix_.softFocus))
        event_ = drawSuspect(state_->softFaults());
    else
        event_ = random_->pick(drawable_);
    burden_ = state_->burden(event_, penalties);
    drawsLeft_ = mix_.movesPerLesson;
}

double Neighbourhood::nextBurden(const Penalties& penalties) {
    if (drawsLeft_ == 0)
        drawEvent(penalties);
    return burden_;
}

Move Neighbourhood::draw(const Penalties& penalties, double limit) {
    const double budget = limit + nextBurden(penalties);
    --drawsLeft_;
    return drawFor(event_, random_->chance(mix_.chainShare) ? mix_.reach : 0, {&penalties, budget});
}

Move Neighbourhood::drawFor(EventIx index, int reach, MoveBuilder::Budget budget) {
    const Problem& problem = state_->problem();
    if (const Event& drawn = problem.events[index];
        hasRoomChoice(drawn, problem) && random_->chance(drawn.starts.size() > 1 ? roomMoveShare : 0.5))
        return moves_.changeRoom(index);
    if (problem.events[index].owner.valid())
        index = problem.events[index].owner;

    const Event& event = problem.events[index];
    const Spot& now = state_->board().spot(index);
    if (event.teacherOptions.size() > 1 && (event.starts.size() <= 1 || random_->chance(teacherMoveShare))) {
        const auto teacher = static_cast<int>(random_->positionIn(event.teacherOptions));
        return teacher == now.teacher ? Move{} : moves_.changeTeacher(index, teacher);
    }
    if (event.starts.empty())
        return {};
    const Start start = random_->pick(event.starts);
    return start == now.start ? Move{} : moves_.chain(index, start, reach, budget);
}

} // namespace orario::solvers
