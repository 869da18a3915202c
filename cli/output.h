#pragma once

#include "cli/arguments.h"

namespace orario::cli {

/// The file OUT of solve and convert.
class Output {
public:
    /// Puts the flags' settings into the school. Throws SchoolError now for anything that is sure to fail later, so
    /// that a mistake costs no solving time.
    Output(School& school, const Arguments& arguments);

    /// Returns what the format left out. Throws SchoolError.
    [[nodiscard]] QStringList write(const School& school) const;

private:
    QString path_;
    publishing::Job job_;
    /// A list of changes ends at the timetable that the command finishes with, rather than at a named version.
    bool untilTheEnd_;
    bool writesLoads_;
};

} // namespace orario::cli
