#pragma once

#include "core/engine/problem.h"

namespace orario::engine {

/// What a search pays for each fault. Unlike a Cost it is one number, so a search can trade musts against wishes,
/// and it can be changed to steer the search.
class Penalties {
public:
    /// Every unit of hard cost weighs `perHard`, and every point of soft cost `perPoint`.
    Penalties(const Problem& problem, double perHard, double perPoint)
        : weights_(problem.faultCount(), static_cast<float>(perHard)) {
        for (const TermIx term : problem.terms.indices()) {
            const Cost unit = problem.terms[term].unit;
            weights_[Problem::fault(term)] =
                static_cast<float>((perHard * static_cast<double>(unit.hard)) + (perPoint * unit.points()));
        }
    }

    float& operator[](FaultIx fault) { return weights_[fault]; }
    float operator[](FaultIx fault) const { return weights_[fault]; }

    /// A flat term costs the same for any amount. Its penalty still rises a little with the amount, so that a search is
    /// rewarded for getting closer.
    [[nodiscard]] double of(TermIx index, const Term& term, int amount) const {
        constexpr double slope = 0.25;
        return weights_[Problem::fault(index)] * (term.flat && amount > 1 ? 1 + (slope * (amount - 1)) : amount);
    }

private:
    Table<FaultIx, float> weights_;
};

} // namespace orario::engine
