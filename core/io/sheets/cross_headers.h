#pragma once

#include "core/io/sheets/layout.h"

namespace orario::sheets {

/// A column of a cross table, and what the headers above it say, such as its day and its period.
struct BodyColumn {
    int position = 0;
    std::map<Role, QString> headers;
};

/// The columns that hold the cells of the table whose headers end in `headerRow`. Totals, remarks and breaks are not
/// among them.
std::vector<BodyColumn> bodyColumnsOf(const Sheet& sheet, const Layout& layout, int headerRow);

/// The class, teacher, subject, room or day that a title plainly names, as "Timetable of class 1A" does. Otherwise
/// empty.
QString ownerNamedIn(const QString& title, Role role);
/// Empty if it is only such as "Sheet1".
QString meaningfulNameOf(const Sheet& sheet);

} // namespace orario::sheets
