#pragma once

#include "cli/arguments.h"

namespace orario::cli {

/// The file OUT of solve and convert.
class Output {
public:
    /// Puts the flags' settings into the school. Throws SchoolError for all that can be known to fail, so that a
    /// mistake costs no solving time.
    Output(School& school, const Arguments& arguments);

    /// Returns what the format left out. Throws SchoolError.
    [[nodiscard]] QStringList write(const School& school) const;

private:
    QString path_;
    publishing::Job job_;
    /// The changes lead to the timetable as it is at the end, rather than to a version.
    bool untilTheEnd_;
};

} // namespace orario::cli
