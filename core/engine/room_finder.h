#pragma once

#include "core/engine/draft.h"
#include "core/engine/random.h"

namespace orario::engine {

/// Exploring makes some choices at random, which helps a search. Steady makes no needless change, as a user expects.
enum class RoomPolicy : std::uint8_t { Exploring, Steady };

/// Finds rooms for the events of a draft. Every room in the draft counts as taken, so a change must be added without a
/// room until one has been chosen for it.
class RoomFinder {
public:
    RoomFinder(Draft& draft, Random& random, RoomPolicy policy)
        : draft_(&draft), random_(&random), explores_(policy == RoomPolicy::Exploring) {}

    /// The best room for the event at `start`: a free one, or one whose occupant the draft now sends to another
    /// room. Failing that, a room that is taken.
    ResourceIx choose(EventIx event, Start start);
    /// Adds the changes that give the event's companions the rooms of its suite, or none.
    void addCompanions(EventIx event, const Spot& to);
    /// Sends the occupants of the room to other free rooms. Changes nothing and returns false if one cannot go.
    bool vacate(ResourceIx room, Start start, int length);
    /// The rooms that the event may have while it stays at its start.
    const std::vector<RoomOption>& optionsOf(EventIx event, std::vector<RoomOption>& buffer) const;

private:
    using Options = std::span<const RoomOption>;

    [[nodiscard]] bool isOpen(ResourceIx room, Start start, int length) const;
    [[nodiscard]] bool isClaimed(ResourceIx room, Start start, int length) const;
    [[nodiscard]] bool isFree(ResourceIx room, Start start, int length) const;
    const std::vector<RoomOption>& companionOptions(EventIx companion, ResourceIx suite,
                                                    std::vector<RoomOption>& buffer) const;
    ResourceIx chooseAmong(Options options, EventIx event, Start start);
    template <class Accept>
    const RoomOption* findIn(Options options, ResourceIx current, Accept accept);

    Draft* draft_;
    Random* random_;
    bool explores_;
    std::vector<RoomOption> companionBuffer_;
    std::vector<RoomOption> occupantBuffer_;
    std::vector<EventIx> occupants_;
};

} // namespace orario::engine
