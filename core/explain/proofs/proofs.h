#pragma once

#include "core/explain/proofs/circuit.h"
#include "core/explain/proofs/clashes.h"

#include <set>

namespace orario::explain {

/// Demands that cannot hold together.
struct Proof {
    DemandSet demands;
    /// Without any one of them the others can hold. False where there was no time to make sure.
    bool minimal = false;
    /// The count that shows it, in words. Empty if it took a search.
    QString count;
    /// See clashesBehind(). A count brings its own; for a search they are missing until they have been traced.
    std::optional<std::vector<Clash>> clashes;
};

/// By counting and matching alone. The proofs are not yet minimal.
std::vector<Proof> proveByCounting(const DemandModel& model, const GiveUp& giveUp);

struct Verdict {
    Answer answer = Answer::Unknown;
    std::vector<Proof> proofs;
};

/// Looks for proofs with the SAT solver, and remembers where it has looked in vain. The proofs are not yet minimal.
class Prover {
public:
    explicit Prover(const DemandModel& model) : model_(&model) {}

    /// Tries the musts around each group of lessons.
    std::vector<Proof> tryEach(const std::vector<EventGroup>& suspects, DemandModel::Reach reach, const GiveUp& giveUp);
    /// First each group alone, then ever more of them together, and last the whole school.
    Verdict decide(const std::vector<EventGroup>& suspects, const GiveUp& giveUp);

private:
    const DemandModel* model_;
    std::set<DemandSet> tried_;
};

/// Takes out the demands that the proofs can do without, and then the proofs that are there twice.
void minimise(const DemandModel& model, std::vector<Proof>& proofs, const GiveUp& giveUp);

} // namespace orario::explain
