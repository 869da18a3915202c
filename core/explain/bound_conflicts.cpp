// Core-guided MaxSAT, by the OLL method. A core is a set of hopes of which one must fail. Its least weight is sure to
// be paid, and is taken off each of them. It goes to new hopes instead: that no more than one fails, no more than
// two...

#include "core/explain/trial.h"
#include "core/explain/wish_account.h"
#include "core/model/lists.h"

namespace orario::explain {
namespace {

constexpr int conflictsForACore = 2000;
constexpr int conflictsToShrinkIt = 100;

class Hopes {
public:
    explicit Hopes(Circuit& circuit) : circuit_(&circuit) {}

    std::int64_t& weightOf(Fact hope) { return weights_[hope]; }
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
        const std::int64_t least = weights_[std::ranges::min(core, {}, [&](Fact hope) { return weights_[hope]; })];
        paid_ += least;
        Facts failures;
        for (const Fact hope : core) {
            weights_[hope] -= least;
            failures.push_back(!hope);
        }
        const Circuit::Unary failed = circuit_->count(failures);
        for (int count = 2; count <= countOf(failed); ++count)
            weights_[!Circuit::atLeast(failed, count)] += least;
    }

    /// Keeps the hopes that the proof used, if there is a proof.
    bool refute(Facts& hopes, int conflicts) {
        circuit_->checkTime();
        if (circuit_->solve(hopes, conflicts) != Answer::Impossible)
            return false;
        std::erase_if(hopes, [&](Fact hope) { return !circuit_->isBlamed(hope); });
        return true;
    }

    Facts findCore() {
        Facts core;
        for (const auto& [hope, weight] : weights_)
            if (weight > 0)
                core.push_back(hope);
        if (!refute(core, conflictsForACore))
            return {};
        for (const Fact hope : Facts(core))
            if (Facts rest = core; std::erase(rest, hope) > 0 && refute(rest, conflictsToShrinkIt))
                core = std::move(rest);
        return core;
    }

    Circuit* circuit_;
    std::map<Fact, std::int64_t> weights_;
    std::int64_t paid_ = 0;
};

} // namespace

void chargeConflicts(const Premises& premises, const EventGroup& lessons, WishAccount& account, const GiveUp& giveUp) {
    DemandSet wishes = premises.about(lessons, premises.wishes(), Premises::Reach::MostOfADay);
    std::erase_if(wishes, [&](DemandIx wish) { return account.left(wish) == 0; });
    if (wishes.empty())
        return;
    Trial trial(premises, premises.about(lessons, premises.musts(), Premises::Reach::MostOfADay), wishes, giveUp);
    if (trial.circuit() == nullptr)
        return;
    Hopes hopes(*trial.circuit());
    for (const DemandIx wish : wishes)
        hopes.weightOf(trial.guardOf(wish)) = account.left(wish);
    hopes.payForCores();
    std::map<DemandIx, std::int64_t> left;
    for (const DemandIx wish : wishes)
        left[wish] = hopes.weightOf(trial.guardOf(wish));
    account.charge(left, hopes.paid());
}

} // namespace orario::explain
