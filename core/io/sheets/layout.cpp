#include "core/io/sheets/layout.h"

#include "core/io/sheets/cell_kinds.h"
#include "core/language/text.h"
#include "core/model/lists.h"
#include "core/model/school_error.h"

namespace orario::sheets {
namespace {

constexpr int rowsSearchedForHeaders = 50;

int columnNamed(const QString& name, const Rows& rows, Layout& layout) {
    for (int row = 0; row < std::min(countOf(rows), rowsSearchedForHeaders); ++row) {
        const QStringList& cells = rows[static_cast<std::size_t>(row)];
        const auto found = std::ranges::find_if(
            cells, [&](const QString& cell) { return cell.simplified().compare(name, Qt::CaseInsensitive) == 0; });
        // A short name such as "B" or "2" may well be some cell of the data, too.
        if (found != cells.end() && (row == layout.headerRow || (layout.headerRow < 0 && name.size() > 2))) {
            layout.headerRow = row;
            return static_cast<int>(found - cells.begin());
        }
    }
    const int column = name.toInt() > 0 ? name.toInt() - 1 : columnOfLetters(name);
    if (column < 0 || std::ranges::none_of(rows, [&](const QStringList& cells) { return column < cells.size(); }))
        throw SchoolError(Text::tr("the sheet has no column \"%1\"").arg(name));
    return column;
}

} // namespace

bool Layout::isUsable() const {
    if (isCrossTable() && topOfHeaders(headerRow) < 0)
        return false;
    if (isAvailability)
        return has(Role::Teacher) && has(Role::Day);
    if (isCrossTable())
        return isTimetable() || !(across.contains(Role::Day) || across.contains(Role::Period));
    if (isTimetable())
        return has(Role::Subject) || has(Role::Class);
    return has(Role::Subject) && (has(Role::Hours) || has(Role::Pattern));
}

int Layout::topOfHeaders(int lastRow) const {
    int top = lastRow;
    for (const auto& [role, rowsAbove] : across)
        top = std::min(top, lastRow - rowsAbove);
    return top;
}

QString Layout::partFor(Role role, const QString& cell) const {
    const auto holdsBoth = [](const std::map<Role, int>& places) {
        return places.contains(Role::Day) && places.contains(Role::Period) &&
               places.at(Role::Day) == places.at(Role::Period);
    };
    if ((role != Role::Day && role != Role::Period) || !(holdsBoth(positions) || holdsBoth(across)))
        return cell;
    const DayAndPeriod time = dayAndPeriodIn(cell).value_or(DayAndPeriod());
    return role == Role::Day ? time.day : time.period;
}

QString cellAt(const Sheet& sheet, int row, int column) {
    return row < 0 || row >= countOf(sheet.rows) ? QString()
                                                 : sheet.rows[static_cast<std::size_t>(row)].value(column).trimmed();
}

int widthOf(const Rows& rows) {
    int width = 0;
    for (const QStringList& row : rows)
        width = std::max(width, countOf(row));
    return width;
}

Layout withNamedColumns(Layout layout, const Rows& rows, const QString& assignments) {
    const std::vector<RoleName> roles = roleNames();
    for (const QString& assignment : assignments.split(',', Qt::SkipEmptyParts)) {
        const QString key = assignment.section('=', 0, 0).trimmed().toLower();
        const QString name = assignment.section('=', 1).simplified();
        const auto named = std::ranges::find_if(roles, [&](const RoleName& known) { return key == known.key; });
        if (named == roles.end() || !assignment.contains('=')) {
            QStringList keys;
            for (const RoleName& known : roles)
                keys.append(known.key);
            throw SchoolError(
                Text::tr("\"%1\" must be ROLE=COLUMN, where ROLE is one of %2").arg(assignment, keys.join(", ")));
        }
        layout.positions.erase(named->role);
        layout.across.erase(named->role);
        layout.toldFromCells.erase(named->role);
        if (layout.owner == named->role)
            layout.owner.reset();
        if (name.isEmpty())
            continue;
        const int column = columnNamed(name, rows, layout);
        std::erase_if(layout.positions, [&](const auto& entry) { return entry.second == column; });
        layout.positions[named->role] = column;
        // Whoever names the column of hours has a list of loads, whatever the other columns look like.
        if (named->role == Role::Hours && layout.has(Role::Class) && !layout.across.contains(Role::Class))
            layout.across.clear();
        if (named->role == Role::Hours && !layout.isCrossTable())
            layout.isAvailability = false;
    }
    return layout;
}

} // namespace orario::sheets
