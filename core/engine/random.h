#pragma once

#include <cstddef>
#include <cstdint>
#include <iterator>
#include <utility>

namespace orario::engine {

/// SplitMix64. The standard distributions differ between libraries, and a seed must mean the same run everywhere.
class Random {
public:
    explicit Random(std::uint64_t seed) : state_(seed) { state_ = next(); }

    std::uint64_t next() {
        std::uint64_t mixed = state_ += 0x9E3779B97F4A7C15ULL;
        mixed = (mixed ^ (mixed >> 30U)) * 0xBF58476D1CE4E5B9ULL;
        mixed = (mixed ^ (mixed >> 27U)) * 0x94D049BB133111EBULL;
        return mixed ^ (mixed >> 31U);
    }

    /// In [0, bound).
    int below(int bound) { return static_cast<int>(((next() >> 32U) * static_cast<std::uint64_t>(bound)) >> 32U); }
    /// In [low, high].
    int between(int low, int high) { return low + below(high - low + 1); }
    /// In (0, 1].
    double fraction() { return static_cast<double>((next() >> 11U) + 1) * 0x1p-53; }
    bool chance(double probability) { return fraction() <= probability; }

    template <class List>
    std::size_t positionIn(const List& list) {
        return static_cast<std::size_t>(below(static_cast<int>(std::size(list))));
    }

    template <class List>
    const auto& pick(const List& list) {
        return list[positionIn(list)];
    }

    template <class List>
    void shuffle(List& list) {
        for (std::size_t size = list.size(); size > 1; --size)
            std::swap(list[size - 1], list[static_cast<std::size_t>(below(static_cast<int>(size)))]);
    }

private:
    std::uint64_t state_;
};

} // namespace orario::engine
