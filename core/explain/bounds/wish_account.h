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

    /// Adds `cost` to the bound, as what these wishes must cost together, and uses up their weights.
    void charge(const DemandSet& wishes, std::int64_t cost) {
        bound_ += cost;
        for (const DemandIx wish : wishes)
            left_[wish] = cost > 0 ? 0 : left_[wish];
    }

    /// The same for an argument that uses up only a part of each weight.
    void charge(const std::map<DemandIx, std::int64_t>& weightsLeft, std::int64_t cost) {
        bound_ += cost;
        for (const auto& [wish, weight] : weightsLeft)
            left_[wish] = weight;
    }

private:
    engine::Table<DemandIx, std::int64_t> left_;
    std::int64_t bound_ = 0;
};

/// Charges for days off that some teachers cannot have, since the classes need lessons on that day.
void chargeDaysOff(const Domains& musts, WishAccount& account);
/// Charges for unwanted periods that one person's lessons cannot all avoid.
void chargeUnwantedPeriods(const Domains& musts, WishAccount& account, const GiveUp& giveUp);
/// Charges for sets of wishes about these lessons that the SAT solver shows cannot all be met.
void chargeConflicts(const DemandModel& model, const EventGroup& lessons, WishAccount& account, const GiveUp& giveUp);

} // namespace orario::explain
