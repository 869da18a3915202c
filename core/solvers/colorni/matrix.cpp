#include "core/solvers/colorni/matrix.h"

#include <map>

namespace orario::solvers {

using namespace engine;

Matrix::Matrix(const Board& board, Random& random) : board_(&board), moves_(board, random) {
    std::map<ResourceIx, LineIx> lineOfResource;
    for (const EventIx index : board.problem().events.indices()) {
        const Event& event = board.problem().events[index];
        if (event.owner.valid()) {
            lineOf_.add(lineOf_[event.owner]);
            continue;
        }
        const auto [known, isNew] = lineOfResource.try_emplace(event.line);
        if (isNew)
            known->second = lines_.add({});
        lines_[known->second].push_back(index);
        lineOf_.add(known->second);
    }
}

Move Matrix::swapHours(LineIx line, Start one, Start other, int width) {
    const Problem& problem = board_->problem();
    if (std::max(one.period, other.period) + width > problem.periods ||
        (one.day == other.day && std::abs(one.period - other.period) < width))
        return {};
    targets_.clear();
    for (const EventIx event : lines_[line]) {
        const Start start = board_->spot(event).start;
        const PeriodMask hours = periodRun(start.period, problem.events[event].length);
        for (const auto& [from, to] : {std::pair{one, other}, std::pair{other, one}}) {
            const PeriodMask inBlock = start.day == from.day ? hours & periodRun(from.period, width) : 0;
            if (inBlock == hours)
                targets_.push_back({event, Start::at(to.day, start.period - from.period + to.period)});
            else if (inBlock != 0)
                return {};
        }
    }
    return moves_.shift(targets_);
}

Move Matrix::swapDays(LineIx line, int one, int other) {
    return swapHours(line, Start::at(one, 0), Start::at(other, 0), board_->problem().periods);
}

} // namespace orario::solvers
