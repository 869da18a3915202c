#include "core/jobs/explain_job.h"

#include "core/explain/inquiry.h"

namespace orario {
namespace {

constexpr double secondsToRecheck = 1;

using Report = std::function<void(const explain::Inquiry&)>;

explain::Explanation inquire(const School& school, const ExplainOptions& options, explain::GiveUp cancelled,
                             const Report& report) {
    explain::Inquiry inquiry(school, std::move(cancelled));
    inquiry.count();
    inquiry.recheck(options.earlier, secondsToRecheck);
    inquiry.investigate(options.seconds, [&] {
        if (!inquiry.isSettled())
            report(inquiry);
    });
    inquiry.minimise(explain::leastSecondsToMinimise);
    if (options.seconds > 0) {
        report(inquiry);
        inquiry.minimise(options.seconds / 2);
    }
    return inquiry.explanation();
}

} // namespace

explain::Explanation explainSchool(const School& school, const ExplainOptions& options) {
    return inquire(school, options, [] { return false; }, [](const explain::Inquiry&) {});
}

std::unique_ptr<ExplainJob> startExplaining(School school, ExplainOptions options) {
    return std::make_unique<ExplainJob>([own = std::move(school), asked = std::move(options)](ExplainJob& job) {
        job.publish(inquire(
            own, asked, [&] { return job.isCancelled(); },
            [&](const explain::Inquiry& inquiry) { job.publish(inquiry.explanation()); }));
    });
}

} // namespace orario
