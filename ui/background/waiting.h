#pragma once

#include "core/model/school_error.h"
#include "ui/background/job.h"

#include <optional>

namespace orario::ui {

/// Returns once the job has handed back its result, or false if the user would rather not wait and `mayLeave` agrees.
/// Meanwhile the window is drawn and its timers run. Keys and clicks are held back for a moment; after that, a dialog
/// shows `activity`, the progress, and Cancel.
bool waitUntilEnd(Job& job, const QString& activity, const std::function<bool()>& mayLeave);

/// `work(control)` as a Job, for a command that cannot go on without the result. No value if the user cancels. Throws
/// SchoolError if the work fails.
template <class Work>
auto waitFor(const QString& activity, Work work) {
    std::optional<std::invoke_result_t<Work&, JobControl&>> result;
    std::optional<QString> failure;
    Job job;
    job.start(
        std::move(work), [&result](auto made) { result.emplace(std::move(made)); },
        [&failure](const QString& cause) { failure = cause; });
    waitUntilEnd(job, activity, [&job] { return job.tryCancel(); });
    if (failure)
        throw SchoolError(*failure);
    return result;
}

} // namespace orario::ui
