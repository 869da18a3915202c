#pragma once

#include "core/io/workbooks/sheet.h"

/// The "XML Spreadsheet" of Excel 2003.
namespace orario::sheets {

bool isSpreadsheetMl(const QByteArray& bytes);
/// Throws SchoolError.
Workbook readSpreadsheetMl(const QByteArray& bytes);

} // namespace orario::sheets
