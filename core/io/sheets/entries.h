#pragma once

#include "core/io/sheets/questions.h"
#include "core/io/sheets/row_kinds.h"

namespace orario::sheets {

/// A value, and the cell that it came from. For merged cells that is the first of them.
struct Field {
    QString text;
    int row = 0;
    int column = 0;
};

/// What a sheet says about one course, one placed lesson or one time of a teacher: a row of a list, or a cell of a
/// cross table with its headers.
struct Entry {
    int row = 0;
    std::map<Role, Field> fields;

    [[nodiscard]] QString operator[](Role role) const {
        return fields.contains(role) ? fields.at(role).text : QString();
    }
};

/// A sheet of any layout, as a list.
struct Entries {
    std::vector<RowKind> rowKinds;
    std::vector<Entry> list;
    std::set<int> usedColumns;
    /// As the sheet lists them, those without any entry included.
    QStringList days;
    QStringList periods;
    /// The texts of the cells that were skipped as no lessons, such as "Lunch".
    QStringList breaks;
};

/// FET's exports never leave out a name that is the same as above, and separate names only by + or |.
bool isFetExport(const Sheet& sheet, const Layout& layout);

Entries entriesOf(const Sheet& sheet, const Layout& layout, Asker& asker);

} // namespace orario::sheets
