#pragma once

#include "core/explain/findings.h"
#include "core/explain/proofs.h"

namespace orario::explain {

/// A must in the school's words, with what can be done about it.
Item itemOf(const Demand& demand, const Premises& premises);
Item itemOf(const Who& who, const Premises& premises);
Finding findingOf(const Proof& proof, const Premises& premises);

} // namespace orario::explain
