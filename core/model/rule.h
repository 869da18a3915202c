#pragma once

#include "core/model/scope.h"
#include "core/model/week.h"

#include <cstdint>

namespace orario {

/// One value for each family in core/rules/families.
enum class RuleKind : std::uint8_t {
    Hours,
    HoursInARow,
    Gaps,
    Span,
    EarlyStart,
    PlaceChanges,
    TagGap,
    Availability,
    DaysUsed,
    Rest,
    DayOff,
    TargetLoad,
    AllowedTimes,
    DayEdge,
    Spread,
    Doubles,
    Together,
    Apart,
    Order,
    SlotCount,
    AllowedRooms,
    FewRooms,
};

enum class Per : std::uint8_t { Day, Week };
enum class Place : std::uint8_t { Building, Room };
enum class Edge : std::uint8_t { Last, First };
enum class Whose : std::uint8_t { Classes, Teachers };
enum class Same : std::uint8_t { Time, Day, Period };
enum class Sequence : std::uint8_t { Before, BeforeIfSameDay, DirectlyBefore, Adjacent };
enum class Counted : std::uint8_t { OccupiedSlots, LessonsAtOnce };

/// The vocabulary of all families. Each family declares the fields that it reads, and what they mean to it.
struct RuleArguments {
    std::optional<int> min;
    std::optional<int> max;
    std::optional<int> maxPerDay;
    std::optional<TagId> tag;
    std::optional<TagId> secondTag;
    std::optional<DayId> day;
    std::optional<PeriodId> from;
    std::optional<PeriodId> until;
    std::vector<Slot> times;
    std::vector<RoomId> rooms;
    Per per = Per::Day;
    Place place = Place::Building;
    Edge edge = Edge::Last;
    Whose whose = Whose::Classes;
    Same same = Same::Time;
    Sequence sequence = Sequence::Before;
    Counted counted = Counted::OccupiedSlots;
    bool allOthers = false;
    bool teachingOnly = false;
    bool evenIfEmpty = false;
    bool oneLongerDay = false;
    bool circular = false;
    bool startsOnly = false;
    bool adjacentIfSameDay = false;
    bool sameIfAdjacent = false;
    bool eachPeriod = false;
    auto operator<=>(const RuleArguments&) const = default;
};

/// The three groups of Colorni, Dorigo and Maniezzo.
enum class WishGroup : std::uint8_t { Teaching, Organisation, Personal };

/// What one unit of an unmet wish costs, before factors.
struct Weight {
    double value = 1;
    auto operator<=>(const Weight&) const = default;
};

struct Rule {
    RuleId id;
    RuleKind kind = RuleKind::Hours;
    Scope scope;
    RuleArguments arguments;
    /// Empty for a "must".
    std::optional<Weight> weight;
    WishGroup group = WishGroup::Teaching;
    bool enabled = true;
    QString comment;
    bool operator==(const Rule&) const = default;

    [[nodiscard]] bool isMust() const { return !weight; }
};

struct WishPolicy {
    double teaching = 1;
    double organisation = 1;
    double personal = 1;
    /// Gives each teacher's personal wishes the same total, so that asking for more does not earn more.
    bool normalisePersonal = false;
    bool operator==(const WishPolicy&) const = default;
};

} // namespace orario
