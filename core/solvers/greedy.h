#pragma once

#include "core/engine/move_builder.h"
#include "core/solvers/worker.h"

namespace orario::solvers {

/// What a typical wish weighs beside a broken must, until a timetable is feasible.
constexpr double earlyWishWeight = 0.15;

/// A solution in which nothing is placed.
engine::Solution emptySolution(const engine::Problem& problem);

/// Places every lesson that is unplaced, or where a solver may not put it: the hardest first, each where it weighs
/// least, clashes allowed.
void placeGreedily(engine::State& state, const engine::Penalties& penalties, engine::Random& random);

/// The worker's start, completed by placeGreedily().
engine::Solution greedySolution(Worker& worker);
/// Places the same lessons at random, each where its own line of the teacher × hour matrix is free if it can be.
void placeAtRandom(engine::State& state, engine::Random& random);

/// If the solver is to pick an unplaced lesson's teacher, picks the one who already has a lesson of the course, or else
/// the least busy.
void pickTeacher(engine::State& state, engine::MoveBuilder& moves, engine::EventIx index, engine::Random& random);
/// Whether none of the lesson's people is busy at the start.
bool isFreeAt(const engine::Board& board, engine::EventIx event, engine::Start start);

} // namespace orario::solvers
