#pragma once

#include "core/explain/findings.h"
#include "core/explain/proofs/proofs.h"

namespace orario::explain {

/// A must in the school's words, with what can be done about it.
Item itemOf(const Demand& demand, const DemandModel& model);
Item itemOf(const Who& who, const DemandModel& model);
Finding findingOf(const Proof& proof, const DemandModel& model);

} // namespace orario::explain
