#pragma once

#include "core/io/format.h"
#include "core/io/sheets/import_options.h"
#include "core/io/sheets/sheet_plan.h"
#include "core/io/sheets/week_fit.h"

/// From a workbook to a school. guessPlan() finds each sheet's Layout, entriesOf() turns any layout into a list,
/// readLoads() and readAvailability() read that list's cells, and mergeCourses() puts the result into the school.
namespace orario::sheets {

struct Import {
    School school;
    /// For each sheet of the workbook; empty for one that is not read.
    std::vector<std::vector<RowReading>> rows;
    std::vector<Question> questions;
    /// What will make the school differ from what the user means.
    QStringList faults;
    /// What was skipped or guessed, other than in `questions`.
    QStringList notes;
    /// How an open school's courses change, one by one, and in a few sentences.
    QStringList changes;
    QStringList outcome;
    /// The sheets say which days and periods there are.
    bool hasOwnWeek = false;
    bool isEmpty = true;
};

/// Into a copy of `into`, or else into a new school with that week. Every layout that is read must be usable. Throws
/// SchoolError.
Import importSheets(const Workbook& book, const Plan& plan, const Answers& answers, const School* into,
                    WeekSize week = {});

/// The whole import, with no questions asked. Throws SchoolError.
Loaded importLoads(const Workbook& book, const ImportOptions& options);

} // namespace orario::sheets
