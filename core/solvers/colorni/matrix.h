#pragma once

#include "core/engine/move_builder.h"

namespace orario::solvers {

using LineIx = engine::Index<struct Line>;

/// The timetable as Colorni's matrix: a line for each teacher, in which the operators swap hours. A lesson with several
/// teachers is in the line of the first, and one without in the line of a class.
class Matrix {
public:
    Matrix(const engine::Board& board, engine::Random& random);

    [[nodiscard]] const engine::Table<LineIx, std::vector<engine::EventIx>>& lines() const { return lines_; }
    /// A companion is in its owner's line.
    [[nodiscard]] LineIx lineOf(engine::EventIx event) const { return lineOf_[event]; }
    [[nodiscard]] engine::MoveBuilder& moves() { return moves_; }

    /// Swaps `width` hours from `one` with as many from `other`. Empty if that would cut a lesson in two, or move a
    /// fixed one, or change nothing.
    engine::Move swapHours(LineIx line, engine::Start one, engine::Start other, int width);
    engine::Move swapDays(LineIx line, int one, int other);

private:
    const engine::Board* board_;
    engine::MoveBuilder moves_;
    engine::Table<LineIx, std::vector<engine::EventIx>> lines_;
    engine::Table<engine::EventIx, LineIx> lineOf_;
    std::vector<engine::MoveBuilder::Target> targets_;
};

} // namespace orario::solvers
