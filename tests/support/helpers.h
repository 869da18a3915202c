#pragma once

#include "core/jobs/solve_job.h"
#include "core/model/school_error.h"

namespace orario::test {

QString sourcePath(const QString& relative);
QString samplePath(const QString& name);
/// A school among FET's examples, which Debian's fet-data holds. Empty if they are not installed.
QString fetExample(const QString& relative);

QByteArray readFile(const QString& path);
void writeFile(const QString& path, const QByteArray& bytes);

/// One thread and a limit on steps, so that the result is always the same.
SolveOptions repeatable(std::int64_t steps, std::string_view solver = "auto", std::uint64_t seed = 1);
/// The same, until the first feasible timetable.
SolveOptions untilFeasible(std::int64_t steps, std::string_view solver = "auto");
School solved(School school, const SolveOptions& options);

/// The message of the SchoolError that the action throws; empty if it throws none.
template <class Action>
std::string errorOf(Action action) {
    try {
        action();
    } catch (const SchoolError& error) {
        return error.what();
    }
    return {};
}

} // namespace orario::test
