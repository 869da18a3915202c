#pragma once

// What the file of a family needs.

#include "core/model/lists.h"
#include "core/rules/checks.h"
#include "core/rules/families/list.h"
#include "core/rules/parameters.h"
#include "core/rules/rule_context.h"
#include "core/rules/wording.h"

namespace orario {

using engine::endPeriod;
using engine::firstPeriod;
using engine::onDay;
using engine::periodCount;
using engine::periodRun;
using engine::Tie;
using Need = Parameter::Need;
using Reads = RuleContext::Reads;

/// Blames all of a person's lessons.
constexpr auto anyLesson = [](const Board& /*board*/, int /*day*/) { return wholeDay; };

inline PeriodMask closedPeriods(const Board& board, engine::RowIx row) {
    return board.problem().rows[row].closed;
}

inline std::vector<int> openPeriods(const engine::Problem& problem, ResourceIx resource, int day) {
    std::vector<int> periods;
    for (int period = 0; period < problem.periods; ++period)
        if (!engine::hasPeriod(problem.rows[problem.row(resource, day)].closed, period))
            periods.push_back(period);
    return periods;
}

inline int weeklyPeriods(const Board& board, ResourceIx resource, PeriodMask window = wholeDay) {
    int total = 0;
    for (int day = 0; day < board.problem().days; ++day)
        total += periodCount(board.busy(resource, day) & window);
    return total;
}

} // namespace orario
