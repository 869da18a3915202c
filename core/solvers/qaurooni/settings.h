#pragma once

#include "core/solvers/setting_table.h"

namespace orario::solvers {

constexpr Setting recombinationSetting(Values values) {
    return chanceSetting("recombination", values,
                         translatable("Solvers", "Share of the new timetables that come from recombination"));
}

constexpr Setting slotMutation = wholeSetting(
    "mutation", {1}, {0, 1000}, translatable("Solvers", "Periods that are emptied and filled again in each child"));

} // namespace orario::solvers
