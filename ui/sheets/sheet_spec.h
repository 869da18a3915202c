#pragma once

#include "core/editing/preferences.h"
#include "core/editing/removal.h"

#include <QStringList>

#include <functional>

namespace orario::ui {

class Document;

/// The id of a sheet's item, whose kind only the sheet's own functions know.
using RowId = Id<struct SheetRow>;

/// Every cell is text, so that typing, pasting and changing many at once all work alike.
struct SheetColumn {
    QString title;
    QString help;
    /// In characters.
    int width = 12;
    std::function<QString(const Document&, RowId)> text;
    /// Empty for a column that is worked out. Throws SchoolError for text that it cannot use.
    std::function<void(School&, RowId, const QString&)> set;
    std::function<QStringList(const School&)> suggestions;
    /// What is wrong with the cell, if anything.
    std::function<QString(const Document&, RowId)> warning;
};

struct SheetSpec {
    QString title;
    /// What to do while the sheet is empty.
    QString advice;
    /// Shown in the blank last row.
    QString invitation;
    std::vector<SheetColumn> columns;
    Chosen ownKind = Chosen::Others;

    std::function<std::vector<RowId>(const School&)> rows;
    /// The item's name, for messages.
    std::function<QString(const Document&, RowId)> name;
    /// Adds an item, given the text of its first column.
    std::function<RowId(School&, const QString&)> add;
    std::function<void(School&, const std::vector<RowId>&)> remove;
    std::function<RowId(School&, RowId)> duplicate;
    /// Moves an item up or down. Set only where order matters, as for days; such a sheet cannot be sorted.
    std::function<void(School&, RowId, int step)> move;
    /// Whose preferences a row stands for. Set only for items that have them.
    std::function<PreferenceOwner(RowId)> owner;
    /// A line about the current row, such as the loads that it adds to.
    std::function<QString(const Document&, RowId)> detail;
};

SheetSpec daysSheet();
SheetSpec periodsSheet();
SheetSpec teachersSheet();
SheetSpec classesSheet();
SheetSpec roomsSheet();
SheetSpec subjectsSheet();
SheetSpec coursesSheet();

} // namespace orario::ui
