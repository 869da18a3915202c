#pragma once

#include "core/io/sheets/layout.h"

namespace orario::sheets {

/// The columns of one of several courses in a row, such as "Class 2" and "Hours 2".
using ColumnRun = std::map<Role, int>;

/// Two or more, or none unless the list of loads has a column of classes or of subjects for each column of hours.
std::vector<ColumnRun> columnRunsOf(const Sheet& sheet, const Layout& layout);

} // namespace orario::sheets
