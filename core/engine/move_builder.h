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

    MoveBuilder(const Board& board, Random& random) : draft_(board), rooms_(draft_, random), random_(&random) {}
    MoveBuilder(const MoveBuilder&) = delete;
    MoveBuilder& operator=(const MoveBuilder&) = delete;
    ~MoveBuilder() = default;

    /// A Kempe chain. The lessons in the way move by the opposite offset, then those in their way, and so on, for up
    /// to `reach` of them. Any that cannot stay where they are, and clash.
    Move chain(EventIx event, Start start, int reach);
    /// Moves exactly these lessons, and whatever is linked to them.
    Move shift(std::span<const Target> targets);
    /// Another of the event's rooms, at random. Its occupant takes a free room, such as the one given up.
    Move changeRoom(EventIx event);
    /// Another candidate teacher for the whole course.
    Move changeTeacher(EventIx event, int teacher);

    /// The lessons that the last chain could not move out of its way.
    [[nodiscard]] int leftInTheWay() const { return leftInTheWay_; }

private:
    [[nodiscard]] const Board& board() const { return draft_.board(); }
    [[nodiscard]] const Problem& problem() const { return board().problem(); }

    bool addWithPartners(EventIx event, Start start);
    Start partnerStart(const Change& change, const Link& link);
    Move complete(int reach);
    void clearTheWay(const Change& change, ResourceIx resource);
    bool displace(EventIx blocker, const Change& mover);
    void addRoomChange(EventIx event, ResourceIx room);

    Draft draft_;
    RoomFinder rooms_;
    Random* random_;
    int reach_ = 0;
    int leftInTheWay_ = 0;
    std::vector<EventIx> blockers_;
    std::vector<RoomOption> optionBuffer_;
};

} // namespace orario::engine
