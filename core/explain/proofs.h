#pragma once

#include "core/explain/circuit.h"

namespace orario::explain {

/// Demands that cannot hold together.
struct Proof {
    DemandSet demands;
    /// Without any one of them the others can hold. False where there was no time to make sure.
    bool minimal = false;
    /// The count that shows it, and whom that names. Empty if it took a search.
    QString count;
    std::vector<ResourceIx> named;
};

/// By counting and matching alone. The proofs are not yet minimal.
std::vector<Proof> proveByCounting(const Premises& premises, const GiveUp& giveUp);

struct Verdict {
    Answer answer = Answer::Unknown;
    std::vector<Proof> proofs;
};

/// With the SAT solver: first for each group of `suspects` alone, then for ever more of them together, and last for
/// the whole school. The proofs are not yet minimal.
Verdict proveBySearch(const Premises& premises, const std::vector<EventGroup>& suspects, const GiveUp& giveUp);
/// Only the first of those steps.
std::vector<Proof> proveEachAlone(const Premises& premises, const std::vector<EventGroup>& suspects,
                                  const GiveUp& giveUp, Premises::Reach reach = Premises::Reach::MostOfADay);

/// Takes out the demands that the proofs can do without, and then the proofs that are there twice.
void minimise(const Premises& premises, std::vector<Proof>& proofs, const GiveUp& giveUp);

} // namespace orario::explain
