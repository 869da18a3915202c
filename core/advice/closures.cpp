#include "core/advice/closures.h"

#include "core/rules/family.h"
#include "core/rules/flaws.h"

#include <algorithm>
#include <functional>

namespace orario {

std::vector<Closure> closuresOf(const SchoolIndex& index) {
    std::vector<Closure> closures;
    for (const Rule& rule : index.school().rules)
        if (const auto closedTimes = familyOf(rule.kind).closedTimes;
            closedTimes != nullptr && rule.isMust() && isApplied(rule, index))
            closures.push_back({rule.scope, weekMaskOf(closedTimes(rule.arguments, index.school().week), index)});
    return closures;
}

engine::WeekMask weekMaskOf(const std::vector<Slot>& times, const SchoolIndex& index) {
    engine::WeekMask week(index.school().week.days.size());
    for (const Slot slot : times)
        engine::onDay(week, index.position(slot.day)) |= engine::periodRun(index.position(slot.period), 1);
    return week;
}

void addTimes(engine::WeekMask& week, const engine::WeekMask& more) {
    week.resize(more.size());
    std::ranges::transform(week, more, week.begin(), std::bit_or<>());
}

} // namespace orario
