#pragma once

#include "core/engine/index.h"

namespace orario::engine {

class Board;

/// How far a timetable is from one instance of a rule, such as one teacher's gaps on one day.
class Measure {
public:
    Measure() = default;
    Measure(const Measure&) = delete;
    Measure& operator=(const Measure&) = delete;
    virtual ~Measure() = default;

    /// 0 when the rule holds. Larger when it is further from holding, so that a search can see progress.
    [[nodiscard]] virtual int amount(const Board& board) const = 0;
    /// Appends the events that take part in the violation.
    virtual void blame(const Board& board, std::vector<EventIx>& culprits) const = 0;
};

} // namespace orario::engine
