#pragma once

#include "core/io/sheets/layout.h"

namespace orario::sheets {

struct SheetPlan {
    Layout layout;
    bool isRead = false;
};
/// One for each sheet of a workbook.
using Plan = std::vector<SheetPlan>;

/// Reads the visible sheets of the shape that tells most about lessons, and those of teachers' availability. A sheet
/// that repeats the courses of an earlier one is not read. If no sheet is understood, the first is chosen.
Plan guessPlan(const Workbook& book);

} // namespace orario::sheets
