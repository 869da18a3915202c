#include "core/jobs/explain_job.h"

#include "core/explain/feasibility_check.h"

namespace orario {
namespace {

constexpr double secondsToRecheck = 1;

} // namespace

explain::Explanation explainSchool(const School& school, const ExplainOptions& options, const Cancelled& cancelled,
                                   const std::function<void(const explain::Explanation&)>& soFar) {
    explain::FeasibilityCheck check(school, cancelled);
    const auto report = [&] {
        if (soFar)
            soFar(check.explanation());
    };
    check.count();
    check.recheck(options.earlier, secondsToRecheck);
    check.investigate(options.seconds, [&] {
        if (!check.isSettled())
            report();
    });
    check.minimise(explain::leastSecondsToMinimise);
    if (options.seconds > 0) {
        report();
        check.minimise(options.seconds / 2);
    }
    return check.explanation();
}

} // namespace orario
