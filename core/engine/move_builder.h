#pragma once

#include "core/engine/room_finder.h"

namespace orario::engine {

/// Builds the moves that all solvers share. A move keeps to allowed starts and rooms, and so to locks. It brings
/// linked lessons along and finds rooms. It is empty if it cannot be made, and valid until the next call.
class MoveBuilder {
public:
    struct Target {
        EventIx event;
        Start start;
    };

    /// Lets a chain give up as soon as the faults that it is seen to cause weigh more than `penalty`.
    struct Budget {
        const Penalties* penalties = nullptr;
        double penalty = 0;
    };

    MoveBuilder(const Board& board, Random& random, RoomPolicy policy = RoomPolicy::Exploring)
        : draft_(board),
          rooms_(draft_, random, policy),
          random_(&random),
          explores_(policy == RoomPolicy::Exploring),
          stuck_(board.problem().events.size()) {}
    MoveBuilder(const MoveBuilder&) = delete;
    MoveBuilder& operator=(const MoveBuilder&) = delete;
    ~MoveBuilder() = default;

    /// A Kempe chain. The lessons in the way move by the opposite offset, then those in their way, and so on, for up to
    /// `reach` of them. A lesson that cannot move stays where it is, and clashes.
    Move chain(EventIx event, Start start, int reach, Budget budget);
    Move chain(EventIx event, Start start, int reach) { return chain(event, start, reach, {}); }
    /// Only the lessons directly in the way move, by the opposite offset.
    Move swap(EventIx event, Start start);
    /// Puts the lesson at any start that fits the day, allowed or not.
    Move force(EventIx event, Start start);
    /// Moves exactly these lessons, and whatever is linked to them.
    Move shift(std::span<const Target> targets);
    /// Another of the event's rooms, at random. Its occupant takes a free room, such as the one given up.
    Move changeRoom(EventIx event);
    /// Another candidate teacher for the whole course.
    Move changeTeacher(EventIx event, int teacher);

private:
    [[nodiscard]] const Board& board() const { return draft_.board(); }
    [[nodiscard]] const Problem& problem() const { return board().problem(); }

    bool addWithPartners(EventIx event, Start start);
    void addAnywhere(EventIx event, Start start);
    Start partnerStart(const Change& change, const Link& link);
    /// Finds rooms for the draft's changes, and adds changes for the lessons in their way. Only the first `pushing`
    /// changes may push other lessons aside.
    Move complete(std::size_t pushing = std::numeric_limits<std::size_t>::max());
    void spend(FaultIx fault);
    void chargeRivals(const Change& change);
    void clearTheWay(const Change& change, ResourceIx resource);
    bool displace(EventIx blocker, const Change& mover);
    void addRoomChange(EventIx event, ResourceIx room);

    Draft draft_;
    RoomFinder rooms_;
    Random* random_;
    bool explores_;
    int reach_ = 0;
    Budget budget_;
    /// Lessons in the way that cannot move.
    Marks<EventIx> stuck_;
    std::vector<EventIx> blockers_;
    std::vector<RoomOption> optionBuffer_;
};

} // namespace orario::engine
