#pragma once

#include "core/io/workbooks/sheet.h"

namespace orario::sheets {

/// Whether the bytes begin as the records of an xls file do. Before Excel 5 these had no compound file around them.
bool isBiffStream(const QByteArray& bytes);

/// `encoding` overrides the code page of a file from before Excel 97. Throws SchoolError.
/// FreeXL would not do: it gives no results of formulas, no number formats, and neither merged nor hidden cells.
Workbook readBiff(const QByteArray& stream, const QByteArray& encoding);

} // namespace orario::sheets
