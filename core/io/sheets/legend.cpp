#include "core/io/sheets/legend.h"

#include "core/io/sheets/vocabulary.h"
#include "core/model/lists.h"

namespace orario::sheets {
namespace {

/// The columns just right of the codes that are headed as subjects and as teachers.
std::map<Role, int> namesBeside(const Sheet& sheet, int row, int codes) {
    constexpr int mostColumnsOfLegend = 4;
    std::map<Role, int> columns;
    for (int column = codes + 1; column < codes + mostColumnsOfLegend; ++column) {
        const QString header = cellAt(sheet, row, column);
        if (mentions(header, Meaning::Code))
            break;
        if (mentions(header, Meaning::Subject))
            columns.try_emplace(Role::Subject, column);
        else if (mentions(header, Meaning::Teacher) || means(header, Meaning::Person))
            columns.try_emplace(Role::Teacher, column);
    }
    return columns;
}

Legend readLegend(const Sheet& sheet, int headerRow, int codes, const std::map<Role, int>& names) {
    Legend legend{.headerRow = headerRow, .columns = {codes}};
    std::map<Role, QString> above;
    for (int row = headerRow + 1; !cellAt(sheet, row, codes).isEmpty(); ++row) {
        QStringList lines;
        for (const auto& [role, column] : names) {
            legend.columns.insert(column);
            // A teacher with a second subject is named only once.
            if (const QString name = cellAt(sheet, row, column).simplified(); !name.isEmpty())
                above[role] = name;
            lines.append(above[role]);
        }
        legend.meanings.try_emplace(cellAt(sheet, row, codes).toCaseFolded(), lines.join('\n'));
    }
    return legend;
}

} // namespace

std::optional<Legend> findLegend(const Sheet& sheet, const Layout& layout) {
    constexpr int rowsSearched = 300;
    if (!layout.isCrossTable() || !layout.isTimetable() || layout.positions.empty())
        return std::nullopt;
    const int lastKey =
        std::ranges::max_element(layout.positions, {}, [](const auto& key) { return key.second; })->second;
    for (int row = 0; row < std::min(countOf(sheet.rows), rowsSearched); ++row) {
        const QStringList& cells = sheet.rows[static_cast<std::size_t>(row)];
        for (int column = row <= layout.headerRow ? lastKey + 1 : 0; column < countOf(cells); ++column)
            if (mentions(cells[column], Meaning::Code))
                if (const std::map<Role, int> names = namesBeside(sheet, row, column); !names.empty())
                    return readLegend(sheet, row, column, names);
    }
    return std::nullopt;
}

} // namespace orario::sheets
