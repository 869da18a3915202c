#pragma once

#include "core/engine/period_mask.h"
#include "core/model/school_index.h"

namespace orario {

/// Times at which a must of availability keeps some teachers, classes or rooms out.
struct Closure {
    Scope whose;
    engine::WeekMask times;
};

std::vector<Closure> closuresOf(const SchoolIndex& index);

engine::WeekMask weekMaskOf(const std::vector<Slot>& times, const SchoolIndex& index);
/// Adds times to `week`, which is first given its days if it is empty.
void addTimes(engine::WeekMask& week, const engine::WeekMask& more);

} // namespace orario
