#include "core/solvers/kralev/orders.h"

#include "core/solvers/greedy.h"

namespace orario::solvers {

using namespace engine;

Order crossOrders(const Order& outer, const Order& inner, std::size_t first, std::size_t last) {
    const auto middleOf = [&](const Order& order) { return std::span(order).subspan(first, last + 1 - first); };
    Marks<EventIx> injected(std::ranges::max(outer).value + 1);
    for (const EventIx lesson : middleOf(inner))
        injected.mark(lesson);
    Order missing(middleOf(outer).begin(), middleOf(outer).end());
    std::erase_if(missing, [&](EventIx lesson) { return injected.has(lesson); });

    Order child = outer;
    auto next = missing.begin();
    for (std::size_t position = 0; position < child.size(); ++position) {
        if (position >= first && position <= last)
            child[position] = inner[position];
        else if (injected.has(child[position]))
            child[position] = *next++;
    }
    return child;
}

void mutateOrder(Order& order, Random& random) {
    const std::size_t one = random.positionIn(order);
    const auto step = 1 + static_cast<std::size_t>(random.below(static_cast<int>(order.size()) - 1));
    std::swap(order[one], order[(one + step) % order.size()]);
}

OrderDecoder::OrderDecoder(Worker& worker, Fit fit)
    : worker_(&worker),
      fit_(fit),
      state_(worker.problem(), emptySolution(worker.problem())),
      moves_(state_.board(), worker.random(), RoomPolicy::Steady) {
    for (const EventIx lesson : worker.problem().events.indices()) {
        if (const std::size_t starts = worker.problem().events[lesson].starts.size(); starts == 1)
            place(lesson);
        else if (starts > 1)
            lessons_.push_back(lesson);
    }
    fixed_ = state_.solution();
}

const State& OrderDecoder::decode(const Order& order) {
    state_.assign(fixed_);
    for (const EventIx lesson : order)
        if (!worker_->interrupted())
            place(lesson);
    return state_;
}

void OrderDecoder::place(EventIx lesson) {
    // It may have been placed already, together with a lesson that it is linked to.
    if (state_.board().spot(lesson).start.placed())
        return;
    pickTeacher(state_, moves_, lesson, worker_->random());
    const std::vector<Start>& starts = state_.problem().events[lesson].starts;
    const auto isFree = [&](Start start) { return isFreeAt(state_.board(), lesson, start); };
    const bool anyFree = std::ranges::any_of(starts, isFree);
    std::optional<Cost> least;
    for (const Start start : starts) {
        if (anyFree && !isFree(start))
            continue;
        const Move move = moves_.chain(lesson, start, 0);
        Cost change = state_.evaluate(move);
        if (fit_ == Fit::First)
            change.soft = change.soft > 0 ? 1 : 0;
        if (least && *least <= change)
            continue;
        least = change;
        chosen_.assign(move.begin(), move.end());
        // Placing a lesson lowers the hard cost by one, so a negative change means that no must was broken.
        if (fit_ == Fit::First && change.hard < 0 && change.soft == 0)
            break;
    }
    state_.apply(chosen_);
}

} // namespace orario::solvers
