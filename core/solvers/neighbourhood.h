#pragma once

#include "core/engine/move_builder.h"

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
        /// Finding a lesson that has a fault takes longer than a move, so this many moves are tried with each.
        int movesPerLesson = 8;
    };

    Neighbourhood(const engine::State& state, engine::Random& random, const Mix& mix);

    /// Nothing can move: every lesson has one start, one room and one teacher.
    [[nodiscard]] bool isEmpty() const { return movable_.empty(); }
    /// Until the next call, a lesson that is not drawn for a fault is drawn from these. An empty list means all.
    void keepTo(std::span<const engine::EventIx> lessons);
    /// The penalty of the faults around the lesson that the next move is about.
    double nextBurden(const engine::Penalties& penalties);
    /// The move is often empty, as when it is seen early on to raise the penalty by more than `limit`.
    engine::Move draw(const engine::Penalties& penalties, double limit);

    /// A move about this lesson.
    engine::Move drawFor(engine::EventIx index, int reach, engine::MoveBuilder::Budget budget);

private:
    void drawEvent(const engine::Penalties& penalties);
    engine::EventIx drawSuspect(const std::vector<engine::FaultIx>& faults);

    const engine::State* state_;
    engine::Random* random_;
    Mix mix_;
    engine::MoveBuilder moves_;
    std::vector<engine::EventIx> movable_;
    std::span<const engine::EventIx> drawable_;
    std::vector<engine::EventIx> suspects_;
    engine::EventIx event_;
    double burden_ = 0;
    int drawsLeft_ = 0;
};

} // namespace orario::solvers
