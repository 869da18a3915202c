#pragma once

#include "core/io/sheets/role.h"
#include "core/io/workbooks/sheet.h"

#include <map>
#include <optional>
#include <set>

namespace orario::sheets {

/// Where a sheet keeps what. A *list* has only columns with roles. In a *cross table*, the headers of the other columns
/// are themselves classes, subjects, teachers, days or periods, and each cell below them holds whatever is still
/// missing. So a matrix of loads and the grid of a timetable are read alike.
struct Layout {
    /// The last row of the headers. -1 for a sheet without any.
    int headerRow = -1;
    std::map<Role, int> positions;
    /// For a cross table: how far above `headerRow` the row is that names each of these.
    std::map<Role, int> across;
    /// What the sheet's name stands for, or the title above each of its tables.
    std::optional<Role> owner;
    /// It says when teachers can teach, and holds no lessons.
    bool isAvailability = false;
    /// The roles for which no known header was found, and that were told from the cells.
    std::set<Role> toldFromCells;
    bool operator==(const Layout&) const = default;

    [[nodiscard]] bool has(Role role) const {
        return positions.contains(role) || across.contains(role) || owner == role;
    }
    [[nodiscard]] bool isCrossTable() const { return !across.empty(); }
    [[nodiscard]] bool isTimetable() const { return !isAvailability && has(Role::Day) && has(Role::Period); }
    [[nodiscard]] bool isUsable() const;
    /// The first row of the headers, if the last is `lastRow`.
    [[nodiscard]] int topOfHeaders(int lastRow) const;
    /// The day and the period may share a column or a row of headers, as in "Mon 1". Any other cell is returned whole.
    [[nodiscard]] QString partFor(Role role, const QString& cell) const;
};

/// Trimmed, and empty outside the sheet.
QString cellAt(const Sheet& sheet, int row, int column);
int widthOf(const Rows& rows);

/// Corrects a guess by text such as "teacher=B,hours=Ore,room=": a letter, a number or a header, or nothing for no
/// column. Throws SchoolError.
Layout withNamedColumns(Layout layout, const Rows& rows, const QString& assignments);

} // namespace orario::sheets
