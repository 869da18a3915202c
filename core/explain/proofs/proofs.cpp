#include "core/explain/proofs/proofs.h"

#include "core/explain/counting/counting.h"
#include "core/explain/proofs/sat_query.h"
#include "core/model/lists.h"

namespace orario::explain {
namespace {

/// Nobody reads more, and each takes time to make minimal.
constexpr std::size_t mostProofs = 12;
constexpr int conflictsForAPart = 10'000;
constexpr int conflictsForADemand = 20'000;

/// The musts about these lessons and about those that a rule ties to them.
DemandSet mustsAround(const DemandModel& model, EventGroup events, DemandModel::Reach reach) {
    constexpr std::size_t largestTie = 12;
    constexpr int furthestTie = 3;
    for (int step = 0; step < furthestTie; ++step) {
        for (const DemandIx index : model.about(events, model.musts(), DemandModel::Reach::AnyEvent))
            if (const Demand& demand = model[index];
                demand.kind == Demand::Kind::Course || (demand.group && demand.events.size() <= largestTie))
                append(events, demand.events);
        events = sortedSet(std::move(events));
    }
    return model.about(events, model.musts(), reach);
}

DemandSet without(DemandSet demands, DemandIx left) {
    std::erase(demands, left);
    return demands;
}

std::vector<Clash> clashesOf(const Overload& overload, const DemandModel& model) {
    std::vector<Clash> clashes;
    clashes.reserve(overload.named.size());
    for (const ResourceIx resource : overload.named)
        clashes.push_back({model.who(resource), overload.mustOverlap ? overload.events : EventGroup()});
    return clashes;
}

class Minimiser {
public:
    Minimiser(const DemandModel& model, Proof& proof, const GiveUp& giveUp)
        : model_(&model), proof_(&proof), giveUp_(&giveUp) {}

    void dropByCounting() {
        // Removes blocks of demands, halving their size, since most demands near an overload have no part in it.
        DemandSet& demands = proof_->demands;
        for (std::ptrdiff_t block = std::ssize(demands) / 2; block > 0 && !proof_->count.isEmpty(); block /= 2) {
            for (std::ptrdiff_t end = std::ssize(demands); end > 0 && !(*giveUp_)(); end -= block) {
                DemandSet rest = demands;
                rest.erase(rest.begin() + std::max<std::ptrdiff_t>(0, end - block), rest.begin() + end);
                if (isOverloaded(rest))
                    demands = std::move(rest);
            }
        }
    }

    void dropBySearch() {
        DemandSet& demands = proof_->demands;
        if (proof_->count.isEmpty()) {
            proof_->clashes.reset();
            trim();
        }
        SatQuery query(*model_, {}, demands, *giveUp_);
        proof_->minimal = true;
        for (const DemandIx candidate : DemandSet(demands.rbegin(), demands.rend())) {
            if (!contains(demands, candidate))
                continue;
            const DemandSet rest = without(demands, candidate);
            if (!(*giveUp_)() && isOverloaded(rest)) {
                demands = rest;
                continue;
            }
            const Answer answer = query.decide(rest, conflictsForADemand);
            if (answer == Answer::Impossible)
                demands = query.blamed(rest);
            proof_->minimal = proof_->minimal && answer != Answer::Unknown;
        }
    }

private:
    [[nodiscard]] bool isOverloaded(const DemandSet& demands) const {
        return !findOverloads(Domains(*model_, demands), *giveUp_).empty();
    }

    /// A formula for only the blamed demands is smaller, and its proof often blames fewer still.
    void trim() {
        DemandSet& demands = proof_->demands;
        for (std::size_t before = demands.size() * 2; demands.size() * 3 < before * 2;) {
            before = demands.size();
            if (SatQuery query(*model_, {}, demands, *giveUp_); query.decide(demands, -1) == Answer::Impossible)
                demands = query.blamed(demands);
        }
    }

    const DemandModel* model_;
    Proof* proof_;
    const GiveUp* giveUp_;
};

} // namespace

std::vector<Proof> proveByCounting(const DemandModel& model, const GiveUp& giveUp) {
    std::vector<Proof> proofs;
    for (const Overload& overload : findOverloads(Domains(model, model.musts()), giveUp))
        if (proofs.size() < mostProofs)
            proofs.push_back({.demands = model.about(overload.events, model.musts(), DemandModel::Reach::AnyEvent),
                              .count = overload.text,
                              .clashes = clashesOf(overload, model)});
    return proofs;
}

std::vector<Proof> Prover::tryEach(const std::vector<EventGroup>& suspects, DemandModel::Reach reach,
                                   const GiveUp& giveUp) {
    std::vector<Proof> proofs;
    for (const EventGroup& lessons : suspects) {
        if (proofs.size() == mostProofs || giveUp())
            break;
        const DemandSet demands = mustsAround(*model_, lessons, reach);
        if (tried_.contains(demands))
            continue;
        if (SatQuery(*model_, demands, {}, giveUp).decide({}, conflictsForAPart) == Answer::Impossible)
            proofs.push_back({.demands = demands});
        if (!giveUp())
            tried_.insert(demands);
    }
    return proofs;
}

Verdict Prover::decide(const std::vector<EventGroup>& suspects, const GiveUp& giveUp) {
    std::vector<Proof> proofs = tryEach(suspects, DemandModel::Reach::MostOfADay, giveUp);
    EventGroup together;
    for (std::size_t count = 1; count <= suspects.size() && proofs.empty(); ++count) {
        append(together, suspects[count - 1]);
        if (std::has_single_bit(count))
            proofs = tryEach({together}, DemandModel::Reach::MostOfADay, giveUp);
    }
    if (!proofs.empty())
        return {Answer::Impossible, std::move(proofs)};
    const Answer answer = giveUp() ? Answer::Unknown : SatQuery(*model_, model_->musts(), {}, giveUp).decide({}, -1);
    if (answer == Answer::Impossible)
        proofs.push_back({.demands = model_->musts()});
    return {answer, std::move(proofs)};
}

void minimise(const DemandModel& model, std::vector<Proof>& proofs, const GiveUp& giveUp) {
    // Counting is quick, so all proofs are cut down by it before the SAT solver spends time on any.
    for (Proof& proof : proofs)
        if (!proof.minimal)
            Minimiser(model, proof, giveUp).dropByCounting();
    std::vector<Proof> distinct;
    for (Proof& proof : proofs) {
        const auto isPartOfIt = [&](const Proof& earlier) {
            return std::ranges::includes(proof.demands, earlier.demands);
        };
        if (std::ranges::any_of(distinct, isPartOfIt))
            continue;
        if (!proof.minimal)
            Minimiser(model, proof, giveUp).dropBySearch();
        distinct.push_back(std::move(proof));
    }
    proofs = std::move(distinct);
}

} // namespace orario::explain
