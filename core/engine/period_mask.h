#pragma once

#include <bit>
#include <cstdint>
#include <vector>

namespace orario::engine {

/// Bit p stands for period p of a day.
using PeriodMask = std::uint64_t;
/// One mask for each day.
using WeekMask = std::vector<PeriodMask>;

inline PeriodMask onDay(const WeekMask& week, int day) {
    return week[static_cast<std::size_t>(day)];
}

inline PeriodMask& onDay(WeekMask& week, int day) {
    return week[static_cast<std::size_t>(day)];
}

constexpr PeriodMask periodRun(int first, int length) {
    return ((PeriodMask{1} << length) - 1) << first;
}

constexpr bool hasPeriod(PeriodMask mask, int period) {
    return ((mask >> period) & 1U) != 0;
}

constexpr int periodCount(PeriodMask mask) {
    return std::popcount(mask);
}

/// The mask must not be empty.
constexpr int firstPeriod(PeriodMask mask) {
    return std::countr_zero(mask);
}

/// One past the last period; 0 for an empty mask.
constexpr int endPeriod(PeriodMask mask) {
    return 64 - std::countl_zero(mask);
}

/// Every period from the first to the last of the mask.
constexpr PeriodMask spanOf(PeriodMask mask) {
    return mask == 0 ? 0 : periodRun(0, endPeriod(mask)) & ~periodRun(0, firstPeriod(mask));
}

} // namespace orario::engine
