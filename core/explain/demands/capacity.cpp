#include "core/explain/demands/capacity.h"

#include <numeric>

namespace orario::explain {

std::vector<int> mostPeriodsEachDay(const WeekMask& open, const CountLimits& limits) {
    std::vector<int> most;
    for (std::size_t day = 0; day < open.size(); ++day) {
        int periods = engine::periodCount(open[day]);
        for (const claim::Count* limit : limits)
            if (limit->of == claim::Count::Of::Periods && limit->bounds.max < periods)
                periods = std::min(periods, limit->bounds.max + engine::periodCount(open[day] & ~limit->times[day]));
        most.push_back(periods);
    }
    return most;
}

int mostPeriods(const WeekMask& open, const CountLimits& limits) {
    const std::vector<int> eachDay = mostPeriodsEachDay(open, limits);
    const int total = std::reduce(eachDay.begin(), eachDay.end());
    int most = total;
    for (const claim::Count* limit : limits) {
        // For each day, how many of its periods would have to lie within the times that the limit counts.
        std::vector<int> limited(open.size());
        for (std::size_t day = 0; day < open.size(); ++day)
            limited[day] = excess(eachDay[day], engine::periodCount(open[day] & ~limit->times[day]));
        std::ranges::sort(limited, std::greater<>());
        const int max = std::max(0, limit->bounds.max);
        const int lost =
            limit->of == claim::Count::Of::Periods
                ? excess(std::reduce(limited.begin(), limited.end()), max)
                : std::reduce(limited.begin() + std::min<std::ptrdiff_t>(max, std::ssize(limited)), limited.end());
        most = std::min(most, total - lost);
    }
    return most;
}

} // namespace orario::explain
