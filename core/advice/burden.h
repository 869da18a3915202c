#pragma once

#include "core/advice/assessment.h"
#include "core/model/school_index.h"

#include <array>

namespace orario {

/// Who bears the cost of the unmet wishes.
struct Burden {
    /// In the order of WishGroup.
    std::array<engine::Cost, 3> groups{};
    /// Of the wishes that are about each teacher's own week.
    std::map<TeacherId, engine::Cost> teachers;
};

Burden burdenOf(const Assessment& assessment, const SchoolIndex& index);

} // namespace orario
