#include "core/io/sheets/header_guess.h"

#include "core/io/sheets/cell_kinds.h"
#include "core/io/sheets/row_kinds.h"
#include "core/io/sheets/vocabulary.h"
#include "core/model/lists.h"

namespace orario::sheets {
namespace {

using std::ranges::count_if;

/// 1 if these cells only say what stands below them, as "Teacher" and "Hours" under each class do.
int rowsOfSubHeaders(const QStringList& below) {
    const auto isSubHeader = [](const QString& cell) {
        return !hasDigits(cell) && !meaningsOf(cell).empty() && unknownWordsOf(cell).isEmpty();
    };
    return below.size() >= 2 && shareOf(below, isSubHeader) > 0.8 ? 1 : 0;
}

/// Whether a day comes again after another.
bool repeatsWeek(const Sheet& sheet, int row) {
    QStringList days;
    for (const QString& cell : sheet.rows[static_cast<std::size_t>(row)])
        if (weekdayOf(cell) && (days.isEmpty() || days.last() != cell))
            days.append(cell);
    return days.removeDuplicates() >= 2;
}

std::vector<Layout> daysAcross(const Sheet& sheet, int row) {
    const QStringList values = distinctValuesOf(sheet, row);
    const QStringList below = distinctValuesOf(sheet, row + 1);
    if (nameDaysAndPeriods(values))
        return {{.headerRow = row, .across = {{Role::Day, 0}, {Role::Period, 0}}}};
    std::vector<Layout> layouts;
    if (const auto days = count_if(values, looksLikeDay); days < 2 || days * 2 < values.size() - 1)
        return layouts;
    if (repeatsWeek(sheet, row)) {
        // Weeks side by side must not be laid over each other, so without a class above each they have no usable row.
        const bool hasClasses = count_if(distinctValuesOf(sheet, row - 1), looksLikeClass) >= 2;
        return {{.headerRow = hasClasses ? row : -1, .across = {{Role::Class, 1}, {Role::Day, 0}}}};
    }
    if (count_if(below, looksLikePeriod) >= 2 && shareOf(below, looksLikePeriod) > 0.4 && spansColumns(sheet, row))
        layouts.push_back({.headerRow = row + 1, .across = {{Role::Day, 1}, {Role::Period, 0}}});
    if (count_if(below, looksLikeClass) >= 2 && shareOf(below, looksLikeClass) > 0.4 && spansColumns(sheet, row) &&
        !looksLikePeriod(cellAt(sheet, row + 1, 0)))
        layouts.push_back({.headerRow = row + 1, .across = {{Role::Day, 1}, {Role::Class, 0}}});
    const int lower = rowsOfSubHeaders(below);
    layouts.push_back({.headerRow = row + lower, .across = {{Role::Day, lower}}});
    return layouts;
}

std::vector<Layout> namesAcross(const Sheet& sheet, int row) {
    const QStringList values = distinctValuesOf(sheet, row);
    const QStringList below = distinctValuesOf(sheet, row + 1);
    const auto isSection = [](const QString& cell) { return cell.size() == 1 && cell.front().isLetter(); };
    // Beside a subject, bare numbers are its hours.
    const bool mayBeNumbered = count_if(values, isSubjectName) == 0;
    const auto classes = count_if(
        values, [&](const QString& cell) { return looksLikeClass(cell) || (mayBeNumbered && numberIn(cell)); });
    const bool isMerged = spansColumns(sheet, row);
    std::vector<Layout> layouts;
    if (classes >= 1 && count_if(below, isSection) >= 2 && isMerged)
        layouts.push_back({.headerRow = row + 1, .across = {{Role::Class, 1}, {Role::Section, 0}}});
    if (const auto years = count_if(values, looksLikeClass);
        years >= 2 && count_if(below, looksLikeClass) > years && isMerged)
        return layouts;
    const int lower = rowsOfSubHeaders(below);
    if (classes >= 2)
        layouts.push_back({.headerRow = row + lower, .across = {{Role::Class, lower}}});
    else if (values.size() >= 3 && count_if(values, isSubjectName) >= 2)
        layouts.push_back({.headerRow = row + lower, .across = {{Role::Subject, lower}}});
    else if (values.size() >= 3)
        for (const Role role : {Role::Subject, Role::Class, Role::Teacher})
            layouts.push_back({.headerRow = row + lower, .across = {{role, lower}}, .toldFromCells = {role}});
    return layouts;
}

} // namespace

std::vector<Layout> possibleHeadersIn(const Sheet& sheet, int row) {
    std::vector<Layout> layouts = daysAcross(sheet, row);
    if (!layouts.empty())
        return layouts;
    if (count_if(distinctValuesOf(sheet, row), looksLikePeriod) >= 3) {
        const auto isTime = [](const QString& cell) { return !clockTimesIn(cell).empty(); };
        const int timesBelow = shareOf(distinctValuesOf(sheet, row + 1), isTime) > 0.5 ? 1 : 0;
        layouts.push_back({.headerRow = row + timesBelow, .across = {{Role::Period, timesBelow}}});
    }
    append(layouts, namesAcross(sheet, row));
    return layouts;
}

bool spansColumns(const Sheet& sheet, int row) {
    int spanned = 0;
    for (int column = 1; column < mostColumns; ++column) {
        const QString cell = cellAt(sheet, row, column);
        const bool continues = cell.isEmpty() || cell == cellAt(sheet, row, column - 1);
        spanned += continues && !cellAt(sheet, row + 1, column).isEmpty() ? 1 : 0;
    }
    return spanned >= 2;
}

} // namespace orario::sheets
