#pragma once

#include "core/rules/compilation.h"

namespace orario {

struct Violation {
    Origin origin;
    /// Set for a clash.
    std::optional<PeriodId> period;
    std::vector<LessonId> lessons;
    engine::Cost cost;
};

/// How good the school's timetable is, and why.
struct Assessment {
    engine::Cost cost;
    /// Broken musts first, then the dearest wishes.
    std::vector<Violation> violations;
    int lessons = 0;
    int periods = 0;
    int unplaced = 0;
    /// Imported rules that Orario does not know, and so has not checked.
    int uncheckedRules = 0;
    /// As in Compilation.
    int faultyRules = 0;

    [[nodiscard]] int brokenMusts() const;
    [[nodiscard]] int unmetWishes() const;
};

namespace engine {
class State;
}

Violation violationOf(engine::FaultIx fault, const engine::State& state, const Compilation& compilation);

Assessment assess(const School& school);
/// Assesses the school with this timetable in place of its own.
Assessment assess(School school, Timetable timetable);
/// Assesses a solver's solution, without compiling the school again.
Assessment assess(const School& school, const Compilation& compilation, const engine::Solution& solution);
Assessment assess(const School& school, const Compilation& compilation, const engine::State& state);

} // namespace orario
