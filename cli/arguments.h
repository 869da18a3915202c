#pragma once

#include "cli/output_options.h"
#include "core/jobs/solve_job.h"

#include <QStringList>

namespace orario::cli {

enum class Command : std::uint8_t { Solve, Check, Explain, Convert, Solvers, Help, Version };

struct Arguments {
    Command command = Command::Help;
    QString input;
    QString output;
    bool json = false;
    SolveOptions solve;
    /// For a sheet of teaching loads.
    QString sheet;
    QString columns;
    QString encoding;
    QString into;
    std::optional<int> days;
    std::optional<int> periods;
    OutputOptions outputOptions;
};

/// Takes the words after the program's name. Throws SchoolError, naming the word and what is wrong with it.
Arguments parseArguments(const QStringList& words);

QString usage();

} // namespace orario::cli
