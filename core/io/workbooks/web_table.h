#pragma once

#include "core/io/workbooks/sheet.h"

namespace orario::sheets {

/// The tables of a web page, one below the other in one sheet, as Excel opens them. Text between them gets a row of its
/// own. Finds the encoding unless one is given. Throws SchoolError.
Workbook readWebTables(const QByteArray& bytes, const QByteArray& encoding);

} // namespace orario::sheets
