#include "core/jobs/explain_job.h"

#include "core/explain/feasibility_check.h"

namespace orario {
namespace {

constexpr double secondsToRecheck = 1;

using Report = std::function<void(const explain::FeasibilityCheck&)>;

explain::Explanation runCheck(const School& school, const ExplainOptions& options, explain::GiveUp cancelled,
                              const Report& report) {
    explain::FeasibilityCheck check(school, std::move(cancelled));
    check.count();
    check.recheck(options.earlier, secondsToRecheck);
    check.investigate(options.seconds, [&] {
        if (!check.isSettled())
            report(check);
    });
    check.minimise(explain::leastSecondsToMinimise);
    if (options.seconds > 0) {
        report(check);
        check.minimise(options.seconds / 2);
    }
    return check.explanation();
}

} // namespace

explain::Explanation explainSchool(const School& school, const ExplainOptions& options, const Cancelled& cancelled) {
    return runCheck(school, options, cancelled, [](const explain::FeasibilityCheck&) {});
}

std::unique_ptr<ExplainJob> startExplaining(School school, ExplainOptions options) {
    return std::make_unique<ExplainJob>([own = std::move(school), asked = std::move(options)](ExplainJob& job) {
        job.publish(runCheck(
            own, asked, [&] { return job.isCancelled(); },
            [&](const explain::FeasibilityCheck& check) { job.publish(check.explanation()); }));
    });
}

} // namespace orario
