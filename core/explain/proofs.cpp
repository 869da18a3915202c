#include "core/explain/proofs.h"

#include "core/explain/counting.h"
#include "core/explain/trial.h"
#include "core/model/lists.h"

namespace orario::explain {
namespace {

/// Nobody reads more, and each takes time to make minimal.
constexpr std::size_t mostProofs = 12;
constexpr int conflictsForAPart = 10'000;
constexpr int conflictsForADemand = 20'000;

/// The musts about these lessons and about those that a rule ties to them.
DemandSet mustsAround(const Premises& premises, EventGroup events, Premises::Reach reach) {
    constexpr std::size_t largestTie = 12;
    constexpr int furthestTie = 3;
    for (int step = 0; step < furthestTie; ++step) {
        for (const DemandIx index : premises.about(events, premises.musts(), Premises::Reach::AnyEvent))
            if (const Demand& demand = premises[index];
                demand.kind == Demand::Kind::Course || (demand.group && demand.events.size() <= largestTie))
                append(events, demand.events);
        events = sortedSet(std::move(events));
    }
    return premises.about(events, premises.musts(), reach);
}

DemandSet without(DemandSet demands, DemandIx left) {
    std::erase(demands, left);
    return demands;
}

class Minimiser {
public:
    Minimiser(const Premises& premises, Proof& proof, const GiveUp& giveUp)
        : premises_(&premises), proof_(&proof), giveUp_(&giveUp) {}

    void dropByCounting() {
        // In ever smaller blocks, since most of the demands around a count have no part in it.
        DemandSet& demands = proof_->demands;
        for (std::ptrdiff_t block = std::ssize(demands) / 2; block > 0 && !proof_->count.isEmpty(); block /= 2) {
            for (std::ptrdiff_t end = std::ssize(demands); end > 0 && !(*giveUp_)(); end -= block) {
                DemandSet rest = demands;
                rest.erase(rest.begin() + std::max<std::ptrdiff_t>(0, end - block), rest.begin() + end);
                if (countsOut(rest))
                    demands = std::move(rest);
            }
        }
    }

    void dropBySearch() {
        DemandSet& demands = proof_->demands;
        if (proof_->count.isEmpty())
            trim();
        Trial trial(*premises_, {}, demands, *giveUp_);
        proof_->minimal = true;
        for (const DemandIx candidate : DemandSet(demands.rbegin(), demands.rend())) {
            if (!contains(demands, candidate))
                continue;
            const DemandSet rest = without(demands, candidate);
            if (!(*giveUp_)() && countsOut(rest)) {
                demands = rest;
                continue;
            }
            const Answer answer = trial.decide(rest, conflictsForADemand);
            if (answer == Answer::Impossible)
                demands = trial.blamed(rest);
            proof_->minimal = proof_->minimal && answer != Answer::Unknown;
        }
    }

private:
    [[nodiscard]] bool countsOut(const DemandSet& demands) const {
        return !countOut(Choices(*premises_, demands), *giveUp_).empty();
    }

    /// A formula for only the blamed demands is smaller, and its proof often blames fewer still.
    void trim() {
        DemandSet& demands = proof_->demands;
        for (std::size_t before = demands.size() * 2; demands.size() * 3 < before * 2;) {
            before = demands.size();
            if (Trial trial(*premises_, {}, demands, *giveUp_); trial.decide(demands, -1) == Answer::Impossible)
                demands = trial.blamed(demands);
        }
    }

    const Premises* premises_;
    Proof* proof_;
    const GiveUp* giveUp_;
};

} // namespace

std::vector<Proof> proveByCounting(const Premises& premises, const GiveUp& giveUp) {
    std::vector<Proof> proofs;
    for (const Miscount& miscount : countOut(Choices(premises, premises.musts()), giveUp))
        if (proofs.size() < mostProofs)
            proofs.push_back({.demands = premises.about(miscount.events, premises.musts(), Premises::Reach::AnyEvent),
                              .count = miscount.text,
                              .named = miscount.named});
    return proofs;
}

std::vector<Proof> Prover::tryEach(const std::vector<EventGroup>& suspects, Premises::Reach reach,
                                   const GiveUp& giveUp) {
    std::vector<Proof> proofs;
    for (const EventGroup& lessons : suspects) {
        if (proofs.size() == mostProofs || giveUp())
            break;
        const DemandSet demands = mustsAround(*premises_, lessons, reach);
        if (tried_.contains(demands))
            continue;
        if (Trial(*premises_, demands, {}, giveUp).decide({}, conflictsForAPart) == Answer::Impossible)
            proofs.push_back({.demands = demands});
        if (!giveUp())
            tried_.insert(demands);
    }
    return proofs;
}

Verdict Prover::decide(const std::vector<EventGroup>& suspects, const GiveUp& giveUp) {
    std::vector<Proof> proofs = tryEach(suspects, Premises::Reach::MostOfADay, giveUp);
    EventGroup together;
    for (std::size_t count = 1; count <= suspects.size() && proofs.empty(); ++count) {
        append(together, suspects[count - 1]);
        if (std::has_single_bit(count))
            proofs = tryEach({together}, Premises::Reach::MostOfADay, giveUp);
    }
    if (!proofs.empty())
        return {Answer::Impossible, std::move(proofs)};
    const Answer answer = giveUp() ? Answer::Unknown : Trial(*premises_, premises_->musts(), {}, giveUp).decide({}, -1);
    if (answer == Answer::Impossible)
        proofs.push_back({.demands = premises_->musts()});
    return {answer, std::move(proofs)};
}

void minimise(const Premises& premises, std::vector<Proof>& proofs, const GiveUp& giveUp) {
    // Counting is quick, so every proof gets its share of it before any gets the solver.
    for (Proof& proof : proofs)
        if (!proof.minimal)
            Minimiser(premises, proof, giveUp).dropByCounting();
    std::vector<Proof> distinct;
    for (Proof& proof : proofs) {
        const auto isPartOfIt = [&](const Proof& earlier) {
            return std::ranges::includes(proof.demands, earlier.demands);
        };
        if (std::ranges::any_of(distinct, isPartOfIt))
            continue;
        if (!proof.minimal)
            Minimiser(premises, proof, giveUp).dropBySearch();
        distinct.push_back(std::move(proof));
    }
    proofs = std::move(distinct);
}

} // namespace orario::explain
