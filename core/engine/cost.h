#pragma once

#include <cmath>
#include <compare>
#include <cstdint>

namespace orario::engine {

/// Compared as (hard, soft): no number of met wishes makes up for one broken must.
struct Cost {
    /// Soft costs are whole millionths of a point, so that sums are exact in any order.
    static constexpr double softPerPoint = 1e6;

    std::int64_t hard = 0;
    std::int64_t soft = 0;
    auto operator<=>(const Cost&) const = default;

    static Cost ofPoints(double points) { return {0, std::llround(points * softPerPoint)}; }
    [[nodiscard]] double points() const { return static_cast<double>(soft) / softPerPoint; }
    [[nodiscard]] bool feasible() const { return hard == 0; }

    Cost& operator+=(Cost other) { return *this = *this + other; }
    friend constexpr Cost operator+(Cost a, Cost b) { return {a.hard + b.hard, a.soft + b.soft}; }
    friend constexpr Cost operator-(Cost a, Cost b) { return {a.hard - b.hard, a.soft - b.soft}; }
    friend constexpr Cost operator*(Cost cost, std::int64_t times) { return {cost.hard * times, cost.soft * times}; }
};

constexpr Cost oneHard{1, 0};

} // namespace orario::engine
