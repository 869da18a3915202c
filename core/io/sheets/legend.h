#pragma once

#include "core/io/sheets/layout.h"

namespace orario::sheets {

/// A small table beside or below a timetable that explains the codes in its cells.
struct Legend {
    int headerRow = 0;
    std::set<int> columns;
    /// The subject and the teacher, each on a line, by the code in lower case.
    std::map<QString, QString> meanings;
};

std::optional<Legend> findLegend(const Sheet& sheet, const Layout& layout);

} // namespace orario::sheets
