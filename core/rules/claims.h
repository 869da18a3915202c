#pragma once

#include "core/rules/compilation.h"
#include "core/rules/measures.h"

#include <functional>
#include <limits>

/// What is sure to be true while a term's amount is 0, in forms that proofs can work with. A claim may say less than
/// its measure does, which can lose a proof. It must never say more, which would make a false one.
namespace orario {

/// Something that is true or false of a timetable: a literal of a SAT solver.
struct Fact {
    int literal = -1;
    auto operator<=>(const Fact&) const = default;

    constexpr Fact operator!() const { return {-literal}; }
};
using Facts = std::vector<Fact>;

constexpr Fact trueFact{1};
constexpr Fact falseFact = !trueFact;
constexpr int unbounded = std::numeric_limits<int>::max();

struct Bounds {
    int min = 0;
    int max = unbounded;
    /// 0 is fine too.
    bool orNone = false;
};

/// The words in which a family states a claim that no other form fits.
class Logic {
public:
    Logic() = default;
    Logic(const Logic&) = delete;
    Logic& operator=(const Logic&) = delete;
    virtual ~Logic() = default;

    [[nodiscard]] virtual const engine::Problem& problem() const = 0;
    /// In any of the periods.
    virtual Fact busy(ResourceIx resource, int day, PeriodMask periods) = 0;
    virtual Fact held(EventIx event, int day, PeriodMask periods) = 0;
    /// The event is placed, and has this person or room.
    virtual Fact occupies(EventIx event, ResourceIx resource) = 0;
    virtual Fact any(Facts facts) = 0;
    virtual Fact all(Facts facts) = 0;

    virtual void requireAny(Facts facts) = 0;
    virtual void requireCount(const Facts& facts, Bounds bounds) = 0;
};

inline Facts eachHeld(Logic& logic, const EventGroup& events, int day, PeriodMask periods) {
    Facts facts;
    for (const EventIx event : events)
        facts.push_back(logic.held(event, day, periods));
    return facts;
}

namespace claim {

/// None of the event's first `length` periods is unwanted. The amount is the number that are.
struct Times {
    EventIx event;
    std::shared_ptr<const WeekMask> unwanted;
    int length = 1;
};

struct Rooms {
    EventIx event;
    std::function<bool(ResourceIx)> unwanted;
};

/// Bounds the resource's busy periods among the times, or the days that have one. Where no period may be busy and the
/// term is not flat, each busy one adds to the amount.
struct Count {
    enum class Of : std::uint8_t { Periods, Days };

    ResourceIx resource;
    WeekMask times;
    Bounds bounds;
    Of of = Of::Periods;
};

/// Any `days` days in a row have at most `most` of the events. For a wish, two on one day add `days` to the amount.
struct Spread {
    EventGroup events;
    int days = 1;
    int most = 1;
};

/// `amount` is 0 for every two placed events, in the order of the group, when their rooms are left out.
struct Pairs {
    EventGroup events;
    std::function<int(const Placed&, const Placed&)> amount;
    /// It says nothing while any of the events is unplaced.
    bool needsAll = false;
};

using Formula = std::function<void(Logic&)>;

} // namespace claim

using Claim = std::variant<claim::Times, claim::Rooms, claim::Count, claim::Spread, claim::Pairs, claim::Formula>;

struct Claims {
    engine::Table<engine::TermIx, std::vector<Claim>> ofTerms;
    /// For each lesson, the rooms that a rule or need names, the one that it has, and no room.
    engine::Table<EventIx, std::vector<ResourceIx>> rooms;
};

/// compile(), which also gathers the claims.
Compilation compile(const School& school, Claims& claims);

/// The starts from which a lesson would cover one of the periods.
constexpr PeriodMask startsReaching(PeriodMask periods, int length) {
    PeriodMask starts = 0;
    for (int offset = 0; offset < length && periods != 0; ++offset, periods >>= 1U)
        starts |= periods;
    return starts;
}

constexpr PeriodMask onePeriod(int period) {
    return engine::periodRun(period, 1);
}

/// The periods before this one, which may lie outside the day.
constexpr PeriodMask periodsBefore(int period) {
    return engine::periodRun(0, std::clamp(period, 0, 63));
}

constexpr PeriodMask periodsFrom(int period) {
    return ~periodsBefore(period);
}

inline bool isEmpty(const WeekMask& mask) {
    return std::ranges::all_of(mask, [](PeriodMask day) { return day == 0; });
}

} // namespace orario
