#pragma once

#include "core/model/named.h"

#include <cstdint>
#include <optional>
#include <vector>

namespace orario {

struct ClockTime {
    int minutesAfterMidnight = 0;
    auto operator<=>(const ClockTime&) const = default;
};

enum class Weekday : std::uint8_t { Monday, Tuesday, Wednesday, Thursday, Friday, Saturday, Sunday };

struct Day : Named<DayId> {
    /// For calendars, where the name does not tell.
    std::optional<Weekday> weekday;
    bool operator==(const Day&) const = default;
};

struct Period : Named<PeriodId> {
    std::optional<ClockTime> start;
    std::optional<ClockTime> end;
    bool operator==(const Period&) const = default;
};

struct Slot {
    DayId day;
    PeriodId period;
    auto operator<=>(const Slot&) const = default;
};

struct Week {
    std::vector<Day> days;
    std::vector<Period> periods;
    /// Slots in which nothing is taught, and which are nobody's gap.
    std::vector<Slot> breaks;
    bool operator==(const Week&) const = default;
};

} // namespace orario
