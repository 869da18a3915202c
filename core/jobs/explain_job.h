#pragma once

#include "core/explain/findings.h"
#include "core/jobs/side_thread.h"

namespace orario {

namespace solvers {
class Run;
}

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

/// How well a run can end.
struct Outlook {
    /// Why it cannot end with a feasible timetable; empty if nothing is known to stand in the way.
    std::vector<explain::Finding> causes;
    /// Of the soft cost of a feasible timetable.
    engine::Cost lowerBound;
};

using RunWatcher = SideThread<Outlook>;
/// Looks for a proof while the run is infeasible, and then for a lower bound, at which it stops the run. It leaves the
/// first second to the solver, and then works for an eighth of the time so far whenever that has doubled.
/// The school and the run must outlive it.
std::unique_ptr<RunWatcher> startWatching(const School& school, solvers::Run& run);

} // namespace orario
