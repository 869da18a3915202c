#pragma once

#include "core/model/school_index.h"
#include "core/rules/claims.h"

namespace orario::explain {

/// Asked now and then during long work; true ends it, with whatever has been found.
using GiveUp = std::function<bool()>;

using DemandIx = engine::Index<struct Demand>;
/// Sorted.
using DemandSet = std::vector<DemandIx>;

/// One thing that the school asks of a timetable, and that the user could take back. A proof is a set of these.
struct Demand {
    enum class Kind : std::uint8_t {
        /// Its lessons are placed. Without this demand they may be, but need not.
        Course,
        /// A must, as far as it concerns one person or one group of lessons.
        Rule,
        FixedStart,
        TimeLock,
        RoomLock,
        RoomNeed,
        RoomCapacity,
        Breaks,
        /// One term of a wish.
        Wish,
    };

    Kind kind = Kind::Course;
    Origin origin;
    /// For a rule that lists courses or groups of lessons: the position of the one that is meant.
    std::optional<std::size_t> group;
    /// The events that it is about. Sorted.
    EventGroup events;
    /// It is about the whole days of a person or room, as a limit on gaps is, rather than about given lessons.
    bool readsDays = false;

    std::vector<engine::TermIx> terms;
    /// Its claims about several events. For those about one, see DemandModel::claimsOn().
    std::vector<const Claim*> claims;
    /// A tally in which no two events may meet.
    ResourceIx exclusiveTally;
};

/// A school as a list of demands. Clashes, suites and one teacher for each course are not demands: they always hold.
class DemandModel {
public:
    struct EventClaim {
        DemandIx demand;
        const Claim* claim = nullptr;
    };

    /// Keeps a reference to the school. Throws SchoolError as compile() does.
    explicit DemandModel(const School& school);
    DemandModel(const DemandModel&) = delete;
    DemandModel& operator=(const DemandModel&) = delete;
    ~DemandModel() = default;

    [[nodiscard]] const SchoolIndex& index() const { return index_; }
    [[nodiscard]] const Compilation& compilation() const { return compilation_; }
    [[nodiscard]] const engine::Problem& problem() const { return compilation_.problem; }
    [[nodiscard]] const Demand& operator[](DemandIx demand) const { return demands_[demand]; }
    [[nodiscard]] int size() const { return demands_.size(); }
    [[nodiscard]] const DemandSet& musts() const { return musts_; }
    [[nodiscard]] const DemandSet& wishes() const { return wishes_; }
    /// Invalid for a fault that no demand causes alone, such as a teacher's clash.
    [[nodiscard]] DemandIx demandOf(engine::FaultIx fault) const;

    /// The claims about this event's time or room alone.
    [[nodiscard]] const std::vector<EventClaim>& claimsOn(EventIx event) const { return eventClaims_[event]; }
    /// The rooms that it could have under some demands, "no room" first.
    [[nodiscard]] const std::vector<ResourceIx>& roomsOf(EventIx event) const { return claims_.rooms[event]; }
    /// The rooms that a companion may have while its lesson is in this room.
    [[nodiscard]] std::vector<ResourceIx> suiteRooms(EventIx companion, ResourceIx lessonsRoom) const;
    /// The events that could occupy it under some demands.
    [[nodiscard]] const EventGroup& usersOf(ResourceIx resource) const { return users_[resource]; }
    /// The events that could occupy the resources whose days the term reads.
    [[nodiscard]] EventGroup usersOfRows(const engine::Term& term) const;
    /// The teacher, class or room. For a tally of some of a person's lessons, such as the tagged ones, that person.
    [[nodiscard]] const Who& who(ResourceIx resource) const { return owners_[resource]; }
    template <class ItemId>
    [[nodiscard]] bool is(ResourceIx resource) const {
        return std::holds_alternative<ItemId>(compilation_.resourceOrigins[resource].who);
    }
    /// A teacher, a cohort or an ordinary room.
    [[nodiscard]] bool canClash(ResourceIx resource) const;
    /// True if some rule, such as one against a room's gaps, could be met by putting more lessons into a room.
    [[nodiscard]] bool roomsWantLessons() const { return roomsWantLessons_; }

    enum class Reach : std::uint8_t { AnyEvent, MostOfADay };
    /// The demands in `among` that concern the events. With MostOfADay, a demand about a person's days counts only if
    /// at least half of that person's lessons are among the events.
    [[nodiscard]] DemandSet about(const EventGroup& events, const DemandSet& among, Reach reach) const;

private:
    void addRoomUsers();
    void addTermDemands();
    void addLocks();
    void addLock(Demand::Kind kind, const EventGroup& events, std::vector<Claim> claims);
    void file(DemandIx demand, const Claim& claim);

    SchoolIndex index_;
    Claims claims_;
    Compilation compilation_;
    std::vector<std::vector<Claim>> lockClaims_;
    engine::Table<DemandIx, Demand> demands_;
    DemandSet musts_;
    DemandSet wishes_;
    engine::Table<engine::TermIx, DemandIx> ofTerm_;
    std::map<ResourceIx, DemandIx> ofTally_;
    engine::Table<EventIx, std::vector<EventClaim>> eventClaims_;
    engine::Table<ResourceIx, EventGroup> users_;
    engine::Table<ResourceIx, Who> owners_;
    bool roomsWantLessons_ = false;
};

} // namespace orario::explain
