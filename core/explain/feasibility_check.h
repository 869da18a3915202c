#pragma once

#include "core/explain/failure_ranking.h"
#include "core/explain/proofs/proofs.h"

namespace orario::explain {

/// Making causes minimal always gets this long, since one that has not been cut down is too long to read.
constexpr double leastSecondsToMinimise = 1;

/// Gives up after so many seconds from now, or when `sooner` does.
GiveUp after(double seconds, GiveUp sooner);

/// Finds out, step by step, whether a school has a feasible timetable. Once that is known, further steps do nothing.
class FeasibilityCheck {
public:
    /// Keeps a reference to the school. Throws SchoolError as compile() does.
    FeasibilityCheck(const School& school, GiveUp cancelled);

    [[nodiscard]] const DemandModel& model() const { return model_; }
    [[nodiscard]] bool isSettled() const { return possible_.has_value(); }

    /// Tests whether the school's own timetable is feasible, and if not, looks for a proof by counting.
    void count();
    /// Looks for a proof where there was one before the school changed.
    void recheck(const std::vector<Finding>& earlier, double seconds);
    /// Learns from the best timetable of a search.
    void learnFrom(const engine::Solution& attempt);
    /// Looks for a proof, first where the searches have failed.
    void prove(double seconds);
    /// Searches and proofs in turn, each turn longer than the last. Calls `report` after each.
    void investigate(double seconds, const std::function<void()>& report);

    /// Makes the causes minimal and finds the clashes that they rest on, as far as the time allows.
    void minimise(double seconds);
    [[nodiscard]] Explanation explanation() const;

private:
    void search(double seconds);
    void settle(std::vector<Proof> proofs);

    DemandModel model_;
    GiveUp cancelled_;
    FailureRanking failures_{model_};
    Prover prover_{model_};
    std::uint64_t searches_ = 0;
    std::optional<bool> possible_;
    std::vector<Proof> proofs_;
};

} // namespace orario::explain
