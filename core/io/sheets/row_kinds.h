#pragma once

#include "core/io/sheets/layout.h"

namespace orario::sheets {

enum class RowKind : std::uint8_t { Blank, Title, Headers, Total, Hidden, Data };

/// One for each row of the sheet.
std::vector<RowKind> rowKindsOf(const Sheet& sheet, const Layout& layout, bool readsHiddenRows);

/// The row's cells that are not empty, each text once.
QStringList distinctValuesOf(const Sheet& sheet, int row);
/// Whether there are two or more of those. It is quicker than counting them.
bool hasSeveralValues(const Sheet& sheet, int row);

} // namespace orario::sheets
