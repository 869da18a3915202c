// A lower bound by core-guided MaxSAT (the OLL method). A core is a set of weighted goals of which at least one must
// fail. Its least weight is added to the bound, and taken off each of them. New goals with that weight then stand for
// further failures: that at most one of the core fails, that at most two do, and so on.

#include "core/explain/bounds/wish_account.h"
#include "core/explain/proofs/sat_query.h"
#include "core/model/lists.h"

namespace orario::explain {
namespace {

constexpr int conflictsForACore = 2000;
constexpr int conflictsToShrinkIt = 100;

class SoftGoals {
public:
    explicit SoftGoals(Circuit& circuit) : circuit_(&circuit) {}

    std::int64_t& weightOf(Fact goal) { return weights_[goal]; }
    [[nodiscard]] std::int64_t paid() const { return paid_; }

    void payForCores() {
        try {
            for (Facts core = findCore(); !core.empty(); core = findCore())
                payFor(core);
        } catch (const Abandoned&) {
            return;
        }
    }

private:
    void payFor(const Facts& core) {
        const std::int64_t least = weights_[std::ranges::min(core, {}, [&](Fact goal) { return weights_[goal]; })];
        paid_ += least;
        Facts failures;
        for (const Fact goal : core) {
            weights_[goal] -= least;
            failures.push_back(!goal);
        }
        const Circuit::Unary failed = circuit_->count(failures);
        for (int count = 2; count <= countOf(failed); ++count)
            weights_[!Circuit::atLeast(failed, count)] += least;
    }

    /// True if the goals cannot all hold. They are then cut down to those that the proof used.
    bool refute(Facts& goals, int conflicts) {
        circuit_->checkTime();
        if (circuit_->solve(goals, conflicts) != Answer::Impossible)
            return false;
        std::erase_if(goals, [&](Fact goal) { return !circuit_->isBlamed(goal); });
        return true;
    }

    Facts findCore() {
        Facts core;
        for (const auto& [goal, weight] : weights_)
            if (weight > 0)
                core.push_back(goal);
        if (!refute(core, conflictsForACore))
            return {};
        for (const Fact goal : Facts(core))
            if (Facts rest = core; std::erase(rest, goal) > 0 && refute(rest, conflictsToShrinkIt))
                core = std::move(rest);
        return core;
    }

    Circuit* circuit_;
    std::map<Fact, std::int64_t> weights_;
    std::int64_t paid_ = 0;
};

} // namespace

void chargeConflicts(const DemandModel& model, const EventGroup& lessons, WishAccount& account, const GiveUp& giveUp) {
    DemandSet wishes = model.about(lessons, model.wishes(), DemandModel::Reach::MostOfADay);
    std::erase_if(wishes, [&](DemandIx wish) { return account.left(wish) == 0; });
    if (wishes.empty())
        return;
    SatQuery query(model, model.about(lessons, model.musts(), DemandModel::Reach::MostOfADay), wishes, giveUp);
    if (query.circuit() == nullptr)
        return;
    SoftGoals goals(*query.circuit());
    for (const DemandIx wish : wishes)
        goals.weightOf(query.guardOf(wish)) = account.left(wish);
    goals.payForCores();
    std::map<DemandIx, std::int64_t> left;
    for (const DemandIx wish : wishes)
        left[wish] = goals.weightOf(query.guardOf(wish));
    account.charge(left, goals.paid());
}

} // namespace orario::explain
