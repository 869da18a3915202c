#pragma once

#include "core/explain/findings.h"
#include "core/jobs/side_thread.h"

namespace orario {

struct ExplainOptions {
    /// For searches and proofs. With 0, only the instant checks are made.
    double seconds = 0;
    /// The causes that were found before the school last changed, which are looked into first.
    std::vector<explain::Finding> earlier;
};

/// Whether the school has a timetable, and if not, why. Throws SchoolError if the school cannot be compiled.
explain::Explanation explainSchool(const School& school, const ExplainOptions& options);

using ExplainJob = SideThread<explain::Explanation>;
/// The same in the background, with a ranking published after each search.
std::unique_ptr<ExplainJob> startExplaining(School school, ExplainOptions options);

} // namespace orario
