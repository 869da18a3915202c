#pragma once

#include "core/engine/problem.h"

namespace orario::solvers {

/// The few best feasible timetables that really differ from each other.
class Alternatives {
public:
    struct Entry {
        engine::Solution solution;
        engine::Cost cost;
        /// Who is busy when, sorted. Comparing these ignores two lessons of a course that have merely changed places.
        std::vector<std::uint64_t> fingerprint;
    };
    static constexpr std::size_t mostKept = 4;

    void consider(const engine::Problem& problem, const engine::Solution& solution, engine::Cost cost);
    /// The best first.
    [[nodiscard]] const std::vector<Entry>& entries() const { return entries_; }

private:
    std::vector<Entry> entries_;
};

} // namespace orario::solvers
