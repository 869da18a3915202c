#include "core/io/sheets/layout_guess.h"

#include "core/io/sheets/cell_kinds.h"
#include "core/io/sheets/column_guess.h"
#include "core/io/sheets/cross_headers.h"
#include "core/io/sheets/row_kinds.h"
#include "core/io/sheets/vocabulary.h"
#include "core/model/lists.h"

#include <QRegularExpression>

#include <numeric>

namespace orario::sheets {
namespace {

constexpr int rowsSearchedForLayout = 50;
constexpr int rowsLookedInto = 60;
constexpr std::array namedRoles{Role::Class, Role::Subject, Role::Teacher};

bool hasDigits(const QString& text) {
    return std::ranges::any_of(text, [](QChar character) { return character.isDigit(); });
}

bool holdsHours(const QString& cell) {
    static const QRegularExpression number(R"((^|[\s(:=\-])\d{1,2}([.,]\d)?(\+\d)*\s?h?($|[\s),;/]))",
                                           QRegularExpression::UseUnicodePropertiesOption);
    return cell.contains(number);
}

/// A tick, a cross, a yes or a no, or times such as "1-3" and "all day".
bool looksLikeAvailability(const QString& cell) {
    static const QRegularExpression ticksOrPeriods(R"(^([xX]|[^\p{L}]+)$)");
    return cell.contains(ticksOrPeriods) ||
           std::ranges::any_of(std::array{Meaning::Yes, Meaning::No, Meaning::All, Meaning::Morning, Meaning::Afternoon,
                                          Meaning::Available, Meaning::Unavailable},
                               [&](Meaning meaning) { return means(cell, meaning); });
}

class LayoutGuesser {
public:
    LayoutGuesser(const Sheet& sheet, bool hasSiblings)
        : sheet_(&sheet), hasSiblings_(hasSiblings), width_(widthOf(sheet.rows)) {}

    [[nodiscard]] Layout guess() const {
        const Layout list = finished(asList());
        const bool isWholeList =
            list.isUsable() && list.toldFromCells.empty() &&
            std::ranges::all_of(namedRoles, [&](Role role) { return list.positions.contains(role); });
        for (int row = 0; !isWholeList && row < std::min(countOf(sheet_->rows), rowsSearchedForLayout); ++row) {
            const bool hasKnownHeaders =
                list.headerRow >= 0 && headerScoreOf(sheet_->rows[static_cast<std::size_t>(list.headerRow)]) >= 2;
            if (list.isUsable() &&
                row > (hasKnownHeaders ? list.headerRow : std::max(list.headerRow, firstFullRow()) + 1))
                break;
            for (const Layout& headers : possibleHeadersIn(row)) {
                const Layout cross = finished(asCrossTable(headers));
                // Weekdays across leave no doubt, and classes or subjects little. Mere names must tell more than a
                // list.
                const int needed =
                    headers.has(Role::Day) ? 1 : completenessOf(list) + (headers.toldFromCells.empty() ? 0 : 1);
                if (cross.isUsable() && completenessOf(cross) >= needed)
                    return cross;
            }
        }
        return list;
    }

private:
    [[nodiscard]] int firstFullRow() const {
        int row = 0;
        while (row < rowsSearchedForLayout && distinctValuesOf(*sheet_, row).size() < 3)
            ++row;
        return row;
    }

    [[nodiscard]] int headerRowOfList() const {
        std::pair best{1, -1};
        for (int row = 0; row < std::min(countOf(sheet_->rows), rowsSearchedForLayout); ++row)
            if (const int score = headerScoreOf(sheet_->rows[static_cast<std::size_t>(row)]); score > best.first)
                best = {score, row};
        if (best.second >= 0)
            return best.second;
        // In a language without known words, the headers are the last full row before the numbers begin.
        int row = firstFullRow();
        const auto isHeaders = [&](int candidate) {
            const QStringList values = distinctValuesOf(*sheet_, candidate);
            return values.size() >= 3 && std::ranges::none_of(values, looksLikeHours);
        };
        while (isHeaders(row) && isHeaders(row + 1) && row < rowsSearchedForLayout)
            ++row;
        return isHeaders(row) ? row : -1;
    }

    [[nodiscard]] Layout asList() const {
        Layout layout{.headerRow = headerRowOfList()};
        std::vector<int> columns(static_cast<std::size_t>(width_));
        std::iota(columns.begin(), columns.end(), 0);
        guessColumns(*sheet_, columns, layout);
        return layout;
    }

    /// The ways in which the headers of a cross table could begin in this row, the likeliest first.
    [[nodiscard]] std::vector<Layout> possibleHeadersIn(int row) const {
        const QStringList values = distinctValuesOf(*sheet_, row);
        const QStringList below = distinctValuesOf(*sheet_, row + 1);
        const auto count = [](const QStringList& cells, auto test) { return std::ranges::count_if(cells, test); };
        const auto isSubHeader = [](const QString& cell) {
            return !hasDigits(cell) && !meaningsOf(cell).empty() && unknownWordsOf(cell).isEmpty();
        };
        const auto isSection = [](const QString& cell) { return cell.size() == 1 && cell.front().isLetter(); };
        // The headers of the columns on the left may stand in either row.
        const bool hasSubHeaders = below.size() >= 2 && shareOf(below, isSubHeader) > 0.8;
        const int lower = hasSubHeaders ? 1 : 0;
        std::vector<Layout> layouts;
        if (const auto days = count(values, looksLikeDay); days >= 2 && days * 2 >= values.size() - 1) {
            if (count(below, looksLikePeriod) >= 2 && shareOf(below, looksLikePeriod) > 0.4 && spansColumns(row))
                layouts.push_back({.headerRow = row + 1, .across = {{Role::Day, 1}, {Role::Period, 0}}});
            layouts.push_back({.headerRow = row + lower, .across = {{Role::Day, lower}}});
            return layouts;
        }
        if (count(values, looksLikePeriod) >= 3) {
            const int timesBelow =
                shareOf(below, [](const QString& cell) { return !clockTimesIn(cell).empty(); }) > 0.5 ? 1 : 0;
            layouts.push_back({.headerRow = row + timesBelow, .across = {{Role::Period, timesBelow}}});
        }
        const auto classes = count(values, looksLikeClass) +
                             count(values, [](const QString& cell) { return numberIn(cell).has_value(); });
        if (classes >= 1 && count(below, isSection) >= 2 && spansColumns(row))
            layouts.push_back({.headerRow = row + 1, .across = {{Role::Class, 1}, {Role::Section, 0}}});
        if (count(values, looksLikeClass) >= 2 && count(below, looksLikeClass) > count(values, looksLikeClass) &&
            spansColumns(row))
            return layouts;
        if (classes >= 2)
            layouts.push_back({.headerRow = row + lower, .across = {{Role::Class, lower}}});
        if (values.size() >= 3 && classes < 2)
            for (const Role role : count(values, isSubjectName) >= 2
                                       ? std::vector{Role::Subject}
                                       : std::vector{Role::Subject, Role::Class, Role::Teacher})
                layouts.push_back(
                    {.headerRow = row + lower,
                     .across = {{role, lower}},
                     .toldFromCells = count(values, isSubjectName) >= 2 ? std::set<Role>() : std::set{role}});
        return layouts;
    }

    /// Whether the row's cells are merged, or were before the sheet was saved as CSV.
    [[nodiscard]] bool spansColumns(int row) const {
        int spanned = 0;
        for (int column = 1; column < width_; ++column) {
            const QString cell = cellAt(*sheet_, row, column);
            const bool continues = cell.isEmpty() || cell == cellAt(*sheet_, row, column - 1);
            spanned += continues && !cellAt(*sheet_, row + 1, column).isEmpty() ? 1 : 0;
        }
        return spanned >= 2;
    }

    [[nodiscard]] QStringList cellsOf(const Layout& layout, const std::vector<BodyColumn>& body) const {
        QStringList cells;
        for (int row = layout.headerRow + 1; row <= layout.headerRow + rowsLookedInto; ++row)
            if (distinctValuesOf(*sheet_, row).size() > 1)
                for (const BodyColumn& column : body)
                    if (const QString cell = cellAt(*sheet_, row, column.position); !isEmptyCell(cell))
                        cells.append(cell);
        return cells;
    }

    /// Not usable if the cells do not bear the headers out.
    [[nodiscard]] Layout asCrossTable(Layout layout) const {
        if (layout.headerRow >= countOf(sheet_->rows))
            return {};
        std::vector<BodyColumn> body = bodyColumnsOf(*sheet_, layout, layout.headerRow);
        // Headers that are mere names do not tell where the table begins. Its cells do, or else it is the second
        // column.
        const bool hasNamesAcross = !layout.has(Role::Day) && !layout.has(Role::Period);
        while (!body.empty() && (body.front().position == 0 || (hasNamesAcross && isKeyColumn(layout, body.front()))))
            body.erase(body.begin());
        if (body.size() < 2)
            return {};
        std::vector<int> keys;
        for (int column = 0; column < width_; ++column)
            if (column < body.front().position || mentions(cellAt(*sheet_, layout.headerRow, column), Meaning::Room))
                keys.push_back(column);
        guessColumns(*sheet_, keys, layout);

        const QStringList cells = cellsOf(layout, bodyColumnsOf(*sheet_, layout, layout.headerRow));
        if (layout.has(Role::Day) || layout.has(Role::Period)) {
            layout.isAvailability =
                !layout.has(Role::Class) && layout.has(Role::Day) && isAboutAvailability(layout, cells);
            return cells.isEmpty() ? Layout() : layout;
        }
        const bool hasKey = std::ranges::any_of(namedRoles, [&](Role role) { return layout.positions.contains(role); });
        const double withHours = shareOf(cells, holdsHours);
        if (withHours >= 0.7)
            layout.positions.erase(Role::Hours);
        const bool isSure = !layout.toldFromCells.contains(layout.across.begin()->first);
        const bool hasHours = withHours >= (layout.across.begin()->second > 0 ? 0.4 : 0.7) ||
                              (isSure && layout.positions.contains(Role::Hours));
        return hasKey && hasHours && (isSure || (body.size() >= 3 && fitsNamesAcross(layout))) ? layout : Layout();
    }

    /// Names across are of the kind that no column has a header for.
    [[nodiscard]] bool fitsNamesAcross(const Layout& layout) const {
        const Role role = layout.across.begin()->first;
        Layout keysOnly{.headerRow = layout.headerRow};
        std::vector<int> columns(
            static_cast<std::size_t>(bodyColumnsOf(*sheet_, layout, layout.headerRow).front().position));
        std::iota(columns.begin(), columns.end(), 0);
        guessColumns(*sheet_, columns, keysOnly);
        return !keysOnly.has(role);
    }

    [[nodiscard]] bool isKeyColumn(const Layout& layout, const BodyColumn& column) const {
        const QString header = column.headers.begin()->second;
        if (looksLikeClass(header) || isSubjectName(header) || numberIn(header))
            return false;
        return shareOf(cellsOf(layout, {column}), holdsHours) < 0.5;
    }

    [[nodiscard]] QStringList titlesOf(const Layout& layout) const {
        QStringList titles{sheet_->name};
        for (int row = layout.topOfHeaders(layout.headerRow) - 1; row >= 0; --row)
            titles += distinctValuesOf(*sheet_, row).join(' ');
        if (layout.isCrossTable())
            titles += cellAt(*sheet_, layout.headerRow, 0);
        else if (distinctValuesOf(*sheet_, layout.headerRow + 1).size() == 1)
            titles += distinctValuesOf(*sheet_, layout.headerRow + 1);
        return titles;
    }

    [[nodiscard]] bool isAboutAvailability(const Layout& layout, const QStringList& cells) const {
        const bool isTitled = std::ranges::any_of(
            titlesOf(layout) + distinctValuesOf(*sheet_, layout.headerRow), [](const QString& title) {
                return mentions(title, Meaning::Available) || mentions(title, Meaning::Unavailable);
            });
        if (!layout.isCrossTable())
            return layout.has(Role::Teacher) && (isTitled || !layout.has(Role::Subject));
        QStringList distinct = cells;
        distinct.removeDuplicates();
        // In a teacher's timetable, numbers may be classes.
        const bool mayBeClasses = layout.has(Role::Period) && std::ranges::count_if(distinct, hasDigits) > 3;
        return shareOf(cells, looksLikeAvailability) >= (isTitled ? 0.3 : 0.8) && (isTitled || !mayBeClasses);
    }

    [[nodiscard]] std::optional<Role> ownerOf(const Layout& layout) const {
        const bool isGrid = layout.isCrossTable() && layout.has(Role::Day);
        if (isGrid && (layout.has(Role::Class) || layout.has(Role::Teacher) || layout.has(Role::Room)))
            return std::nullopt;
        if (layout.isAvailability)
            return layout.has(Role::Teacher) ? std::nullopt : std::optional(Role::Teacher);
        const QStringList titles = titlesOf(layout);
        const QStringList cells =
            isGrid ? cellsOf(layout, bodyColumnsOf(*sheet_, layout, layout.headerRow)) : QStringList();
        const bool cellsNameClasses = shareOf(cells, [](const QString& cell) {
                                          static const QRegularExpression separators(R"([\s,()+]+)");
                                          return std::ranges::any_of(cell.split(separators), [](const QString& word) {
                                              return looksLikeClass(word) && !looksLikeRoom(word);
                                          });
                                      }) > 0.6;
        for (const Role role : {Role::Class, Role::Teacher, isGrid ? Role::Room : Role::Subject})
            if (!layout.has(role) &&
                std::ranges::any_of(titles, [&](const QString& title) { return !ownerNamedIn(title, role).isEmpty(); }))
                return role;
        if (isGrid)
            return cellsNameClasses ? Role::Teacher : Role::Class;
        if (layout.isCrossTable() || !hasSiblings_ || meaningfulNameOf(*sheet_).isEmpty() ||
            isSubjectName(sheet_->name))
            return std::nullopt;
        for (const Role role : namedRoles)
            if (!layout.has(role) &&
                std::ranges::count_if(namedRoles, [&](Role other) { return layout.has(other); }) == 2)
                return role;
        return std::nullopt;
    }

    [[nodiscard]] Layout finished(Layout layout) const {
        if (layout.positions.empty())
            return layout.isCrossTable() ? Layout() : layout;
        if (!layout.isCrossTable() && layout.has(Role::Day) && !layout.has(Role::Class))
            layout.isAvailability = isAboutAvailability(layout, {});
        if (!layout.isAvailability && !layout.isTimetable() && layout.has(Role::Hours))
            layout.positions.erase(Role::Day);
        layout.owner = ownerOf(layout);
        return layout;
    }

    const Sheet* sheet_;
    bool hasSiblings_;
    int width_;
};

} // namespace

Layout guessLayout(const Sheet& sheet, bool hasSiblings) {
    return LayoutGuesser(sheet, hasSiblings).guess();
}

Layout withColumnsAcross(Layout layout, std::optional<Role> role) {
    layout.across.clear();
    if (!role)
        return layout;
    layout.positions.erase(*role);
    layout.toldFromCells.erase(*role);
    if (layout.owner == role)
        layout.owner.reset();
    layout.across[*role] = 0;
    if (role == Role::Period && !layout.has(Role::Day))
        layout.across[Role::Day] = 1;
    return layout;
}

int completenessOf(const Layout& layout) {
    if (!layout.isUsable())
        return 0;
    // The cells of a cross table are likely to hold what its headers lack, but that is less sure than a column.
    int score = 1;
    for (const Role role : namedRoles) {
        const bool isSure = !layout.toldFromCells.contains(role) && layout.owner != role;
        if (layout.has(role))
            score += isSure ? 4 : 3;
        else if (layout.isCrossTable())
            score += 3;
    }
    return score + (layout.toldFromCells.contains(Role::Hours) ? 0 : 2);
}

} // namespace orario::sheets
