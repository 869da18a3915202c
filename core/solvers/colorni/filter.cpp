#include "core/solvers/colorni/filter.h"

namespace orario::solvers {

using namespace engine;

void Filter::applyAll() {
    for (const Step step : {Step::SwapClasses, Step::SwapWithMovable, Step::PathOfClasses, Step::PathWithMovables})
        apply(step);
}

void Filter::applyHarmless() {
    keepsWishes_ = true;
    apply(Step::SwapClasses);
    apply(Step::SwapWithMovable);
    keepsWishes_ = false;
}

void Filter::apply(Step step) {
    const auto mend = [&](EventIx lesson) {
        if (step == Step::PathOfClasses || step == Step::PathWithMovables)
            return mendByPath(lesson, step);
        return mendBySwap(lesson, step, state_->cost().hard) ||
               (step == Step::SwapWithMovable && mendOtherwise(lesson));
    };
    std::vector<EventIx> culprits;
    for (bool mended = true; mended;) {
        mended = false;
        std::vector<FaultIx> faults = state_->hardFaults();
        worker_->random().shuffle(faults);
        for (const FaultIx fault : faults) {
            if (state_->amountOf(fault) == 0 || worker_->interrupted())
                continue;
            state_->blame(fault, culprits);
            mended = std::ranges::any_of(culprits, mend) || mended;
        }
    }
}

bool Filter::hasClass(EventIx lesson) const {
    const Event& event = state_->problem().events[lesson];
    return std::ranges::any_of(event.resources, [&](ResourceIx person) {
        return person != event.line && state_->problem().resources[person].exclusive;
    });
}

bool Filter::classesAreFree(EventIx lesson, Start start) const {
    const Event& event = state_->problem().events[lesson];
    return std::ranges::none_of(event.resources, [&](ResourceIx person) {
        return person != event.line && state_->problem().resources[person].exclusive &&
               (state_->board().busy(person, start.day) & periodRun(start.period, event.length)) != 0;
    });
}

/// Visits the swaps of the lesson that the step allows, until `visit` returns true.
template <class Visit>
bool Filter::forEachSwap(EventIx lesson, Step step, Visit visit) {
    const Event& event = state_->problem().events[lesson];
    const Start now = state_->board().spot(lesson).start;
    const bool wantsClass = step == Step::SwapClasses || step == Step::PathOfClasses;
    return now.placed() && std::ranges::any_of(event.starts, [&](Start start) {
               if (!classesAreFree(lesson, start) || worker_->interrupted())
                   return false;
               const Move swap = matrix_->swapHours(matrix_->lineOf(lesson), now, start, event.length);
               const bool meetsClass = std::ranges::any_of(swap, [&](const Change& change) {
                   return change.event != lesson && change.to.start.day == now.day && hasClass(change.event);
               });
               return !swap.empty() && (step == Step::PathWithMovables || meetsClass == wantsClass) && visit(swap);
           });
}

bool Filter::applyIfBelow(Move move, std::int64_t hardToBeat) {
    const Cost change = state_->evaluate(move);
    if (state_->cost().hard + change.hard >= hardToBeat || (keepsWishes_ && change.soft > 0))
        return false;
    state_->apply(move);
    return true;
}

bool Filter::mendBySwap(EventIx lesson, Step step, std::int64_t hardToBeat) {
    return forEachSwap(lesson, step, [&](Move swap) { return applyIfBelow(swap, hardToBeat); });
}

/// Tries another teacher or room. This goes beyond the paper, whose schools have no choice of either.
bool Filter::mendOtherwise(EventIx lesson) {
    const Event& event = state_->problem().events[lesson];
    for (int teacher = 0; teacher < std::ssize(event.teacherOptions); ++teacher)
        if (applyIfBelow(matrix_->moves().changeTeacher(lesson, teacher), state_->cost().hard))
            return true;
    return event.rooms.size() != 1 && applyIfBelow(matrix_->moves().changeRoom(lesson), state_->cost().hard);
}

/// Two swaps in a row. The first frees the lesson, but makes the lesson that it swaps with clash. The second, in
/// another teacher's line, moves away the other party to that new clash.
bool Filter::mendByPath(EventIx lesson, Step step) {
    const std::int64_t before = state_->cost().hard;
    return forEachSwap(lesson, step, [&](Move first) {
        if (first.size() < 2 || state_->evaluate(first).hard > 0)
            return false;
        std::vector<Change> undo;
        for (const Change& change : first)
            undo.push_back({change.event, state_->board().spot(change.event)});
        state_->apply(first);
        std::vector<EventIx> rivals;
        for (const Change& moved : undo) {
            const Event& event = state_->problem().events[moved.event];
            const Start at = state_->board().spot(moved.event).start;
            for (const ResourceIx person : event.resources)
                state_->board().appendOccupants(person, at.day, periodRun(at.period, event.length), rivals);
        }
        std::erase_if(rivals, [&](EventIx rival) { return matrix_->lineOf(rival) == matrix_->lineOf(lesson); });
        if (std::ranges::any_of(rivals, [&](EventIx rival) { return mendBySwap(rival, step, before); }))
            return true;
        state_->apply(undo);
        return false;
    });
}

} // namespace orario::solvers
