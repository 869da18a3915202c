#pragma once

#include "core/io/sheets/layout.h"

namespace orario::sheets {

/// The ways in which the headers of a cross table could begin in this row, the likeliest first. They have no columns
/// yet.
std::vector<Layout> possibleHeadersIn(const Sheet& sheet, int row);

/// Whether the row's cells are merged above those of the next, or were before the sheet was saved as CSV.
bool spansColumns(const Sheet& sheet, int row);

} // namespace orario::sheets
