#pragma once

#include "core/engine/move_builder.h"
#include "core/solvers/parts.h"

namespace orario::solvers {

/// The soft cost, in points, of a typical unmet wish. Temperatures and penalties are stated in these.
double typicalWish(const engine::Problem& problem);

/// Draws random moves, many of them about lessons that are in trouble.
class Neighbourhood {
public:
    struct Mix {
        /// How often the lesson is drawn from a broken must, if there is one.
        double hardFocus = 0.5;
        /// Otherwise, how often from an unmet wish.
        double softFocus = 0.25;
        /// How often the lessons in the way move too, and how many of them at most.
        double chainShare = 0.55;
        int reach = 7;
        /// Finding a lesson in trouble takes longer than a move, so each serves for several.
        int movesPerLesson = 8;
    };

    Neighbourhood(const engine::State& state, engine::Random& random, const Mix& mix);

    /// Nothing can move: every lesson has one start, one room and one teacher.
    [[nodiscard]] bool isEmpty() const { return movable_.empty(); }
    [[nodiscard]] const Parts& parts() const { return parts_; }
    /// While it is set, the parts of the school in which no must is broken are left in peace.
    void keepToFaultyParts(bool keep) { keepsToFaultyParts_ = keep && parts_.count() > 1; }
    /// The penalty of the faults around the lesson that the next move is about.
    double nextBurden(const engine::Penalties& penalties);
    /// Often empty, as when the move is seen early to raise the penalty by more than `limit`.
    engine::Move draw(const engine::Penalties& penalties, double limit);

    /// A move about this lesson.
    engine::Move drawFor(engine::EventIx index, int reach, engine::MoveBuilder::Budget budget);

private:
    void drawEvent(const engine::Penalties& penalties);
    engine::EventIx drawAnyEvent();
    engine::EventIx drawSuspect(const std::vector<engine::FaultIx>& faults);

    const engine::State* state_;
    engine::Random* random_;
    Mix mix_;
    engine::MoveBuilder moves_;
    Parts parts_;
    bool keepsToFaultyParts_ = false;
    std::vector<engine::EventIx> movable_;
    engine::Table<PartIx, std::vector<engine::EventIx>> movableByPart_;
    std::vector<engine::EventIx> suspects_;
    engine::EventIx event_;
    double burden_ = 0;
    int drawsLeft_ = 0;
};

} // namespace orario::solvers
