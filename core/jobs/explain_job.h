#pragma once

#include "core/explain/findings.h"

#include <functional>

namespace orario {

/// What a user can be expected to wait for a timetable or a proof.
constexpr double secondsToExplain = 10;

/// Asked now and then during long work. True ends it, with whatever has been found.
using Cancelled = std::function<bool()>;
inline bool neverCancelled() {
    return false;
}

struct ExplainOptions {
    /// For searches and proofs. With 0, only the instant checks are made.
    double seconds = 0;
    /// The causes that were found before the school last changed, which are looked into first.
    std::vector<explain::Finding> earlier;
};

/// Whether the school has a timetable, and if not, why. `soFar` gets the ranking after each search.
/// Throws SchoolError if the school cannot be compiled.
explain::Explanation explainSchool(const School& school, const ExplainOptions& options,
                                   const Cancelled& cancelled = neverCancelled,
                                   const std::function<void(const explain::Explanation&)>& soFar = {});

} // namespace orario
