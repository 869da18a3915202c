#pragma once

#include "core/solvers/neighbourhood.h"
#include "core/solvers/parts.h"

namespace orario::solvers {

/// Keeps a search to one independent part of the school at a time (see Parts). The parts in which a must is broken take
/// turns, and the feasible ones are not touched.
class PartTurns {
public:
    PartTurns(const Parts& parts, engine::State& state, Neighbourhood& neighbourhood)
        : parts_(&parts), state_(&state), neighbourhood_(&neighbourhood), eventsInPlay_(state.solution().size()) {}

    /// Passes the turn on if it is over.
    void beginRound();
    /// Opens the whole school to the search, until the next round.
    void leavePart();

    /// The part whose turn it is has become feasible.
    [[nodiscard]] bool partIsDone() const { return roundsLeft_ > 0 && state_->hardFaults().empty(); }
    /// How many parts take turns, and how many events they have. Outside a turn, the whole school counts as one part.
    [[nodiscard]] int partsInPlay() const { return partsInPlay_; }
    [[nodiscard]] int eventsInPlay() const { return eventsInPlay_; }

    /// The present timetable, without the parts in which a must is broken. It ends the turn.
    [[nodiscard]] engine::Solution soundParts();

private:
    void turnToNextPart();

    const Parts* parts_;
    engine::State* state_;
    Neighbourhood* neighbourhood_;
    PartIx part_;
    int roundsLeft_ = 0;
    int partsInPlay_ = 1;
    int eventsInPlay_;
};

} // namespace orario::solvers
