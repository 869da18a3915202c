#pragma once

#include <cstdint>

namespace orario {

struct School;

/// The two sizes of a compiled problem that the engine limits.
struct ProblemSize {
    static constexpr std::int64_t mostCells = 100'000'000;

    /// Lessons, and their companions in suites of rooms.
    std::int64_t events = 0;
    /// One for each period of the week, for each person, room and set of lessons that a rule counts.
    std::int64_t cells = 0;

    [[nodiscard]] bool fitsTheEngine() const;
};

/// Sizes that compile() will not pass, found in a small part of its time. They are generous, so a school that does not
/// fit by these may still compile.
ProblemSize largestPossibleProblem(const School& school);

/// Throws the SchoolError that compile() would, and compiles only if the school is near the limits.
void checkEngineLimits(const School& school);

} // namespace orario
