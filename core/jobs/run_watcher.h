#pragma once

#include "core/explain/findings.h"
#include "core/jobs/side_thread.h"

namespace orario {

namespace solvers {
class Run;
}

/// What is known about the best result that a run can reach.
struct Outlook {
    /// Why it cannot end with a feasible timetable; empty if nothing is known to stand in the way.
    std::vector<explain::Finding> causes;
    /// No feasible timetable has a lower soft cost.
    engine::Cost lowerBound;

    /// A timetable of this cost is feasible, and no other costs less.
    [[nodiscard]] bool isOptimal(engine::Cost cost) const { return cost <= lowerBound; }
};

using RunWatcher = SideThread<Outlook>;
/// While the run is infeasible, looks for a proof that it must stay so. After that, raises a lower bound, and stops the
/// run if it gets there. It works in turns, at about 1, 2, 4... seconds, each an eighth as long as the run so far. The
/// school and the run must outlive it.
std::unique_ptr<RunWatcher> startWatching(const School& school, solvers::Run& run);
/// Takes one short look for a proof if a repair has not succeeded at once, and with a proof stops the run.
std::unique_ptr<RunWatcher> startWatchingRepair(const School& school, solvers::Run& run);

} // namespace orario
