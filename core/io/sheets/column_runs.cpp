#include "core/io/sheets/column_runs.h"

#include "core/io/sheets/vocabulary.h"
#include "core/model/lists.h"

namespace orario::sheets {
namespace {

/// The columns whose headers differ from this one's only by a number, and this one.
std::vector<int> columnsHeadedLike(const QStringList& headers, int column) {
    const auto wordsAt = [&](int position) {
        return plainWords(headers.value(position).removeIf([](QChar character) { return character.isDigit(); }));
    };
    const QString words = wordsAt(column);
    std::vector<int> columns;
    for (int other = 0; !words.isEmpty() && other < countOf(headers); ++other)
        if (wordsAt(other) == words)
            columns.push_back(other);
    return columns;
}

} // namespace

std::vector<ColumnRun> columnRunsOf(const Sheet& sheet, const Layout& layout) {
    if (layout.isCrossTable() || layout.has(Role::Day) || !layout.positions.contains(Role::Hours) ||
        layout.headerRow < 0 || layout.headerRow >= countOf(sheet.rows))
        return {};
    const QStringList& headers = sheet.rows[static_cast<std::size_t>(layout.headerRow)];
    const std::vector<int> hours = columnsHeadedLike(headers, layout.positions.at(Role::Hours));
    if (hours.size() < 2 || hours[1] == hours[0] + 1)
        return {};
    std::vector<ColumnRun> runs(hours.size());
    for (const Role role : {Role::Class, Role::Subject, Role::Teacher, Role::Hours, Role::Room}) {
        const std::vector<int> columns = layout.positions.contains(role)
                                             ? columnsHeadedLike(headers, layout.positions.at(role))
                                             : std::vector<int>();
        for (std::size_t run = 0; columns.size() == runs.size() && run < runs.size(); ++run)
            runs[run][role] = columns[run];
    }
    return runs.front().contains(Role::Class) || runs.front().contains(Role::Subject) ? runs : std::vector<ColumnRun>();
}

} // namespace orario::sheets
