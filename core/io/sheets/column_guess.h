#pragma once

#include "core/io/sheets/layout.h"

namespace orario::sheets {

/// Gives roles to those of `columns` that the layout's headers, or else the cells below them, explain. Roles that the
/// layout has already are not given again.
void guessColumns(const Sheet& sheet, const std::vector<int>& columns, Layout& layout);

/// How many different things the row's cells name as headers.
int headerScoreOf(const QStringList& row);

} // namespace orario::sheets
