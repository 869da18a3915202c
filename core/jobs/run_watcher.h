#pragma once

#include "core/explain/findings.h"
#include "core/jobs/side_thread.h"

namespace orario {

namespace solvers {
class Run;
}

/// How well a run can end.
struct Outlook {
    /// Why it cannot end with a feasible timetable; empty if nothing is known to stand in the way.
    std::vector<explain::Finding> causes;
    /// Of the soft cost of a feasible timetable.
    engine::Cost lowerBound;

    /// A timetable of this cost is feasible, and no other costs less.
    [[nodiscard]] bool isOptimal(engine::Cost cost) const { return cost <= lowerBound; }
};

using RunWatcher = SideThread<Outlook>;
/// Looks for a proof while the run is infeasible, and then for a lower bound, at which it stops the run. It leaves the
/// first second to the solver, and then works for an eighth of the time so far whenever that has doubled.
/// The school and the run must outlive it.
std::unique_ptr<RunWatcher> startWatching(const School& school, solvers::Run& run);
/// Takes one short look for a proof if a repair has not succeeded at once, and with a proof stops the run.
std::unique_ptr<RunWatcher> startWatchingRepair(const School& school, solvers::Run& run);

} // namespace orario
