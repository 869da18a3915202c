#pragma once

#include "core/explain/proofs/clashes.h"

namespace orario::explain {

/// "Ash cannot teach two lessons at once". Empty for no clashes.
QString exclusionInWords(const std::vector<Clash>& clashes, const DemandModel& model);

/// "A lesson of Maths 1A (Ash) and one of Art 2B (Ash) would have to overlap, but Ash cannot teach both at once".
/// Empty if the clashes are about more than `mostLessons`, or single none out.
QString overlapInWords(const std::vector<Clash>& clashes, int mostLessons, const DemandModel& model);

} // namespace orario::explain
