#pragma once

#include "core/engine/board.h"

/// The shapes that rules take. A family supplies the arithmetic; these supply the reading and the blame.
namespace orario {

using engine::Board;
using engine::Cost;
using engine::EventIx;
using engine::PeriodMask;
using engine::ResourceIx;
using engine::WeekMask;
using EventGroup = std::vector<EventIx>;

constexpr PeriodMask wholeDay = ~PeriodMask{0};

/// A sum over pairs of lessons stops here, where an amount could otherwise overflow.
constexpr int mostAmount = 1'000'000'000;

constexpr int excess(int value, int limit) {
    return value > limit ? value - limit : 0;
}

/// When a lesson is. `end` is one past its last period.
struct Timing {
    int day = -1;
    int start = 0;
    int end = 0;

    static Timing of(const Board& board, EventIx event, int length) {
        const engine::Start at = board.spot(event).start;
        return {at.day, at.period, at.period + length};
    }
    static Timing of(const Board& board, EventIx event) {
        return of(board, event, board.problem().events[event].length);
    }

    [[nodiscard]] bool placed() const { return day >= 0; }
    [[nodiscard]] PeriodMask periods() const { return engine::periodRun(start, end - start); }
    [[nodiscard]] bool touches(const Timing& other) const {
        return day == other.day && (end == other.start || other.end == start);
    }
};

/// Blames the resource's events in the periods that `suspect(day)` gives; if there are none, all its events.
template <class Suspect>
void blameOccupants(const Board& board, ResourceIx resource, Suspect suspect, EventGroup& culprits) {
    const std::size_t before = culprits.size();
    for (int day = 0; day < board.problem().days; ++day)
        board.appendOccupants(resource, day, suspect(day), culprits);
    if (culprits.size() == before)
        for (const EventIx user : board.problem().resources[resource].users)
            if (board.spot(user).start.placed() && board.occupies(user, resource))
                culprits.push_back(user);
}

/// About one resource: `amount(board)`, to be blamed on its events in the periods `suspect(board, day)`.
template <class Amount, class Suspect>
class ResourceMeasure final : public engine::Measure {
public:
    ResourceMeasure(ResourceIx resource, Amount amount, Suspect suspect)
        : amount_(std::move(amount)), suspect_(std::move(suspect)), resource_(resource) {}

    [[nodiscard]] int amount(const Board& board) const override { return amount_(board); }
    void blame(const Board& board, EventGroup& culprits) const override {
        blameOccupants(board, resource_, [&](int day) { return suspect_(board, day); }, culprits);
    }

private:
    Amount amount_;
    Suspect suspect_;
    ResourceIx resource_;
};

/// About a group of events as a whole: `amount(board, events)`.
template <class Amount>
class GroupMeasure final : public engine::Measure {
public:
    GroupMeasure(EventGroup events, Amount amount) : events_(std::move(events)), amount_(std::move(amount)) {}

    [[nodiscard]] int amount(const Board& board) const override { return amount_(board, events_); }
    void blame(const Board& /*board*/, EventGroup& culprits) const override {
        culprits.insert(culprits.end(), events_.begin(), events_.end());
    }

private:
    EventGroup events_;
    Amount amount_;
};

/// A placed event, as a pair rule sees it.
struct Placed : Timing {
    ResourceIx room;
};

/// The sum of `amount(first, second)` over the pairs of placed events, each in the order of the group.
template <class Amount>
class PairMeasure final : public engine::Measure {
public:
    PairMeasure(const engine::Problem& problem, const EventGroup& events, Amount amount) : amount_(std::move(amount)) {
        for (const EventIx event : events)
            members_.push_back({event, problem.events[event].length});
    }

    [[nodiscard]] int amount(const Board& board) const override {
        std::int64_t total = 0;
        forEachPair(board, [&](EventIx, EventIx, int amount) { total += amount; });
        return static_cast<int>(std::min<std::int64_t>(total, mostAmount));
    }

    void blame(const Board& board, EventGroup& culprits) const override {
        forEachPair(board, [&](EventIx first, EventIx second, int amount) {
            for (const EventIx event : {first, second})
                if (amount > 0 && std::ranges::find(culprits, event) == culprits.end())
                    culprits.push_back(event);
        });
    }

private:
    struct Member {
        EventIx event;
        int length = 1;

        [[nodiscard]] Placed on(const Board& board) const {
            return {Timing::of(board, event, length), board.spot(event).room};
        }
    };

    template <class Visit>
    void forEachPair(const Board& board, Visit visit) const {
        for (auto one = members_.begin(); one != members_.end(); ++one) {
            const Placed first = one->on(board);
            for (auto other = one + 1; first.placed() && other != members_.end(); ++other)
                if (const Placed second = other->on(board); second.placed())
                    visit(one->event, other->event, amount_(first, second));
        }
    }

    std::vector<Member> members_;
    Amount amount_;
};

/// About one event: `amount(spot)` while it is placed.
template <class Amount>
class SpotMeasure final : public engine::Measure {
public:
    SpotMeasure(EventIx event, Amount amount) : event_(event), amount_(std::move(amount)) {}

    [[nodiscard]] int amount(const Board& board) const override {
        const engine::Spot& spot = board.spot(event_);
        return spot.start.placed() ? amount_(spot) : 0;
    }
    void blame(const Board& /*board*/, EventGroup& culprits) const override { culprits.push_back(event_); }

private:
    EventIx event_;
    Amount amount_;
};

/// `measure<GroupMeasure>(events, lambda)` deduces the template's arguments and makes one.
template <template <class...> class Shape, class... Arguments>
std::unique_ptr<const engine::Measure> measure(Arguments&&... arguments) {
    using Made = decltype(Shape(std::forward<Arguments>(arguments)...));
    return std::make_unique<Made>(std::forward<Arguments>(arguments)...);
}

} // namespace orario
