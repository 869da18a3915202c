#pragma once

#include "core/engine/cost.h"
#include "core/model/school_index.h"

namespace orario {

/// Applies the group factors, the teachers' ranks and normalisation to the weights of wishes.
class WishWeights {
public:
    explicit WishWeights(const SchoolIndex& index);

    /// What one unit of the rule costs. Rank and normalisation apply to a teacher's personal wishes.
    [[nodiscard]] engine::Cost unitOf(const Rule& rule, std::optional<TeacherId> teacher = {}) const;

private:
    const SchoolIndex* index_;
    /// What each teacher's personal wishes would cost if none were met.
    std::map<TeacherId, double> asked_;
};

} // namespace orario
