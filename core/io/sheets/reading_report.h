#pragma once

#include "core/io/sheets/entries.h"
#include "core/io/sheets/sheet_plan.h"

/// Says in words all that was left out of a sheet, or guessed.
namespace orario::sheets {

struct Remarks {
    /// What will make the school differ from what the user means.
    QStringList faults;
    QStringList notes;
};

Remarks remarksOn(const Sheet& sheet, const Layout& layout, const Entries& entries);
/// Which sheets were read. Empty for a workbook of one.
QStringList describePlan(const Workbook& book, const Plan& plan);
QString describeAnswer(const Question& question);

} // namespace orario::sheets
