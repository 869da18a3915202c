#pragma once

#include "core/advice/assessment.h"
#include "core/model/school_index.h"

#include <array>

namespace orario {

/// Who bears the cost of the unmet wishes.
struct Burden {
    /// In the order of WishGroup.
    std::array<engine::Cost, 3> groups{};
    /// For each teacher, the cost of the wishes about their own week.
    std::map<TeacherId, engine::Cost> teachers;
};

Burden burdenOf(const Assessment& assessment, const SchoolIndex& index);

} // namespace orario
