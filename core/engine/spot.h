#pragma once

#include "core/engine/index.h"

namespace orario::engine {

struct Start {
    std::int16_t day = -1;
    std::int16_t period = 0;
    bool operator==(const Start&) const = default;

    static constexpr Start at(int day, int period) {
        return {static_cast<std::int16_t>(day), static_cast<std::int16_t>(period)};
    }
    [[nodiscard]] bool placed() const { return day >= 0; }
};

/// Everything that a solver decides about one event. An event that is not placed occupies nothing.
struct Spot {
    Start start;
    /// Invalid for "no room".
    ResourceIx room;
    /// A position in Event::teacherOptions, if it has any.
    int teacher = 0;
    bool operator==(const Spot&) const = default;
};

using Solution = Table<EventIx, Spot>;

struct Change {
    EventIx event;
    Spot to;
};

} // namespace orario::engine
