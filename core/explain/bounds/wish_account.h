#pragma once

#include "core/explain/demands/domains.h"

namespace orario::explain {

/// Several arguments add up to one bound only if no wish is charged twice. This keeps what is left of each weight.
class WishAccount {
public:
    explicit WishAccount(const DemandModel& model) : left_(model.size()) {
        for (const DemandIx wish : model.wishes())
            left_[wish] = model.problem().terms[model[wish].terms.front()].unit.soft;
    }

    [[nodiscard]] std::int64_t bound() const { return bound_; }
    /// 0 for a must.
    [[nodiscard]] std::int64_t left(DemandIx wish) const { return left_[wish]; }

    /// These wishes together cost at least so much, at the weights that they have left.
    void charge(const DemandSet& wishes, std::int64_t cost) {
        bound_ += cost;
        for (const DemandIx wish : wishes)
            left_[wish] = cost > 0 ? 0 : left_[wish];
    }

    /// The same, where the argument has not needed all of their weights.
    void charge(const std::map<DemandIx, std::int64_t>& weightsLeft, std::int64_t cost) {
        bound_ += cost;
        for (const auto& [wish, weight] : weightsLeft)
            left_[wish] = weight;
    }

private:
    engine::Table<DemandIx, std::int64_t> left_;
    std::int64_t bound_ = 0;
};

/// The classes cannot do without some lessons on a day, and so some teachers cannot have it off.
void chargeDaysOff(const Domains& musts, WishAccount& account);
/// One person's lessons cannot all have the periods that are wished for.
void chargeUnwantedPeriods(const Domains& musts, WishAccount& account, const GiveUp& giveUp);
/// The SAT solver finds wishes about these lessons that cannot all be met.
void chargeConflicts(const DemandModel& model, const EventGroup& lessons, WishAccount& account, const GiveUp& giveUp);

} // namespace orario::explain
