#pragma once

#include "core/io/sheets/load_reading.h"

class QTableWidget;

namespace orario::ui {

int widthOf(const sheets::Rows& rows);

/// The sheet's rows, each beside what it is read as. The reading may be empty.
void fillImportPreview(QTableWidget& table, const sheets::Rows& rows, const sheets::Columns& columns,
                       const sheets::LoadReading& reading);

} // namespace orario::ui
