#pragma once

#include "core/advice/assessment.h"
#include "core/advice/comparison.h"
#include "core/jobs/repair_failure.h"
#include "core/jobs/run_watcher.h"
#include "core/solvers/run.h"

#include <QStringList>

namespace orario::cli {

/// What solve, check and convert print.
struct Report {
    const School* school = nullptr;
    Assessment assessment;
    QStringList ignored;
    QStringList notes;
    QStringList omitted;
    /// Set by a repair.
    std::optional<std::vector<LessonChange>> moves;
    std::optional<RepairFailure> repairFailure;
    /// Set by solve.
    std::optional<Outlook> outlook;
    /// Set by a method with a population.
    std::optional<solvers::Variety> variety;
    double seconds = 0;
    enum class Lists : std::uint8_t { Nothing, Musts, MustsAndWishes };
    Lists lists = Lists::Nothing;
};

QString asText(const Report& report);
QString asJson(const Report& report);

} // namespace orario::cli
