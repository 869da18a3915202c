#pragma once

#include "core/engine/board.h"
#include "core/model/limits.h"

#include <array>

namespace orario {

/// How many busy periods each of a resource's days has, in order of load. It allocates nothing.
class DayLoads {
public:
    DayLoads(const engine::Board& board, engine::ResourceIx resource, engine::PeriodMask window) {
        for (int day = 0; day < board.problem().days; ++day) {
            if (const int load = engine::periodCount(board.busy(resource, day) & window); load > 0) {
                ++daysWith(load);
                loads_ |= engine::periodRun(load, 1);
                total_ += load;
            }
        }
    }

    [[nodiscard]] int total() const { return total_; }
    /// Among the days that are not free; more than any day can have if all are.
    [[nodiscard]] int lightest() const {
        return loads_ == 0 ? std::numeric_limits<int>::max() : engine::firstPeriod(loads_);
    }

    /// 0 once only free days are left.
    int takeHeaviest() {
        const int load = std::max(0, engine::endPeriod(loads_) - 1);
        if (load > 0 && --daysWith(load) == 0)
            loads_ ^= engine::periodRun(load, 1);
        return load;
    }

private:
    std::uint16_t& daysWith(int load) { return days_[static_cast<std::size_t>(load)]; }

    std::array<std::uint16_t, limits::periods + 1> days_{};
    /// A bit for each load that some day has.
    std::uint64_t loads_ = 0;
    int total_ = 0;
};

} // namespace orario
