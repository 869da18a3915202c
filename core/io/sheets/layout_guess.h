#pragma once

#include "core/io/sheets/layout.h"

namespace orario::sheets {

/// `hasSiblings` says that the workbook has other sheets, so that this one's name may well be a class or a teacher.
Layout guessLayout(const Sheet& sheet, bool hasSiblings = false);

/// The layout with its other columns taken as `role`, or as periods under their days for Role::Period where the sheet
/// has no column of days. With no role, it is a list.
Layout withColumnsAcross(Layout layout, std::optional<Role> role);

/// How much of a school the layout tells. 0 if it cannot be used.
int completenessOf(const Layout& layout);

} // namespace orario::sheets
