#include "core/io/sheets/layout_guess.h"

#include "core/io/sheets/cell_kinds.h"
#include "core/io/sheets/column_guess.h"
#include "core/io/sheets/cross_headers.h"
#include "core/io/sheets/header_guess.h"
#include "core/io/sheets/row_kinds.h"
#include "core/io/sheets/vocabulary.h"
#include "core/model/lists.h"

#include <QRegularExpression>

#include <numeric>

namespace orario::sheets {
namespace {

constexpr int rowsSearchedForLayout = 50;
constexpr int rowsLookedInto = 60;
/// Each row of unknown words costs three.
constexpr int mostTriesWithMereNames = 12;
constexpr std::array namedRoles{Role::Class, Role::Subject, Role::Teacher};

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
        Layout list = finished(asList());
        const bool isDoubtful = repeatsHeaders(list) || lastRowOfHeaders(list) > list.headerRow;
        if (isUsableByHeaders(list) && !isDoubtful &&
            std::ranges::all_of(namedRoles, [&](Role role) { return list.positions.contains(role); }))
            return list;
        int triesLeft = mostTriesWithMereNames;
        for (int row = 0, last = lastRowToSearch(list); row <= last; ++row) {
            for (const Layout& headers : possibleHeadersIn(*sheet_, row)) {
                const bool isSure = headers.toldFromCells.empty();
                if (!isSure && triesLeft-- <= 0)
                    continue;
                if (const Layout cross = finished(asCrossTable(headers));
                    completenessOf(cross) >= completenessNeeded(headers, list, isDoubtful))
                    return cross;
            }
            // The rows below weekdays are lessons, however much they look like headers or loads.
            if (namesWeek(row))
                return isUsableByHeaders(list) ? list : Layout{.headerRow = row};
        }
        return list;
    }

private:
    /// For a cross table to be preferred to the list. Weekdays across leave no doubt, and classes or subjects little.
    /// Mere names must tell more than the list.
    static int completenessNeeded(const Layout& headers, const Layout& list, bool isListDoubtful) {
        const bool isSure = headers.toldFromCells.empty();
        if (headers.has(Role::Day) || (isSure && isListDoubtful))
            return 1;
        return std::max(1, completenessOf(list) + (isSure ? 0 : 1));
    }

    [[nodiscard]] static bool isUsableByHeaders(const Layout& list) {
        return list.isUsable() && list.toldFromCells.empty();
    }

    [[nodiscard]] bool namesWeek(int row) const {
        const auto isWeekday = [](const QString& cell) { return weekdayOf(cell).has_value(); };
        return std::ranges::count_if(sheet_->rows[static_cast<std::size_t>(row)], isWeekday) >= 4 &&
               shareOf(distinctValuesOf(*sheet_, row), isWeekday) > 0.6;
    }

    [[nodiscard]] int lastRowToSearch(const Layout& list) const {
        const int last = std::min(countOf(sheet_->rows), rowsSearchedForLayout) - 1;
        if (!list.isUsable())
            return last;
        const bool hasKnownHeaders =
            list.headerRow >= 0 && headerScoreOf(sheet_->rows[static_cast<std::size_t>(list.headerRow)]) >= 2;
        return std::min(last, hasKnownHeaders ? lastRowOfHeaders(list) : std::max(list.headerRow, firstFullRow()) + 1);
    }

    /// Hours for each class make a matrix, or tables side by side.
    [[nodiscard]] bool repeatsHeaders(const Layout& list) const {
        const auto hours = list.positions.find(Role::Hours);
        if (hours == list.positions.end() || list.headerRow < 0)
            return false;
        const QString header = cellAt(*sheet_, list.headerRow, hours->second);
        for (int column = 0; !header.isEmpty() && column < width_; ++column)
            if (std::abs(column - hours->second) > 1 && cellAt(*sheet_, list.headerRow, column) == header)
                return true;
        return false;
    }

    /// Under a merged header such as "Class", up to two more rows may name the classes.
    [[nodiscard]] int lastRowOfHeaders(const Layout& list) const {
        const auto subjects = list.positions.find(Role::Subject);
        int last = list.headerRow;
        if (last < 0 || subjects == list.positions.end())
            return last;
        const auto classes = list.positions.find(Role::Class);
        const bool endsInGap = classes != list.positions.end() && cellAt(*sheet_, last, classes->second + 1).isEmpty();
        if (!spansColumns(*sheet_, last) && !(endsInGap && spansColumns(*sheet_, last + 1)))
            return last;
        const QStringList noSubject{QString(), cellAt(*sheet_, last, subjects->second)};
        while (last < list.headerRow + 2 && noSubject.contains(cellAt(*sheet_, last + 1, subjects->second)))
            ++last;
        return last;
    }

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

    [[nodiscard]] QStringList cellsOf(const Layout& layout, const std::vector<BodyColumn>& body) const {
        QStringList cells;
        for (int row = layout.headerRow + 1; row <= layout.headerRow + rowsLookedInto; ++row)
            if (hasSeveralValues(*sheet_, row))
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
        if (areListsSideBySide(layout, body))
            return layout;
        // Headers that are mere names do not tell where the table begins. Its cells do, or else it is the second
        // column.
        const bool hasNamesAcross = !layout.has(Role::Day) && !layout.has(Role::Period);
        while (!body.empty() && (body.front().position == 0 || (hasNamesAcross && isKeyColumn(layout, body.front()))))
            body.erase(body.begin());
        if (body.size() < 2)
            return {};
        layout = withKeys(layout, keyColumnsBeside(layout, body));
        if (hasNamesAcross && !layout.isTimetable())
            return isMatrix(layout) ? withoutTotalHours(layout) : Layout();
        const QStringList cells = cellsOf(layout, bodyColumnsOf(*sheet_, layout, layout.headerRow));
        layout.isAvailability = !layout.has(Role::Class) && layout.has(Role::Day) && isAboutAvailability(layout, cells);
        const auto days = layout.positions.find(Role::Day);
        const bool isRowOfLessons = days != layout.positions.end() && hasNamesAcross &&
                                    weekdayOf(cellAt(*sheet_, layout.headerRow, days->second));
        return cells.isEmpty() || isRowOfLessons ? Layout() : layout;
    }

    /// A timetable without days in it may be one of several, each with its day in the title.
    [[nodiscard]] Layout withKeys(const Layout& headers, const std::vector<int>& keys) const {
        Layout layout = headers;
        guessColumns(*sheet_, keys, layout);
        const QStringList titles = titlesOf(headers) << distinctValuesOf(*sheet_, headers.headerRow + 1).join(' ');
        if (layout.has(Role::Day) ||
            std::ranges::all_of(titles, [](const QString& title) { return ownerNamedIn(title, Role::Day).isEmpty(); }))
            return layout;
        Layout daily = headers;
        daily.owner = Role::Day;
        guessColumns(*sheet_, keys, daily);
        return daily.isTimetable() ? daily : layout;
    }

    [[nodiscard]] std::vector<int> keyColumnsBeside(const Layout& layout, const std::vector<BodyColumn>& body) const {
        std::vector<int> keys;
        for (int column = 0; column < width_; ++column)
            if (column < body.front().position ||
                (mentions(cellAt(*sheet_, layout.headerRow, column), Meaning::Room) &&
                 std::ranges::find(body, column, &BodyColumn::position) == body.end()))
                keys.push_back(column);
        return keys;
    }

    /// Each class then has its own columns of subjects and hours.
    [[nodiscard]] bool areListsSideBySide(const Layout& layout, const std::vector<BodyColumn>& body) const {
        const auto headedBy = [&](Meaning meaning) {
            return std::ranges::count_if(body, [&](const BodyColumn& column) {
                return mentions(cellAt(*sheet_, layout.headerRow, column.position), meaning);
            });
        };
        return layout.across == std::map<Role, int>{{Role::Class, 1}} && headedBy(Meaning::Subject) >= 2 &&
               headedBy(Meaning::Hours) >= 2 && body.front().position <= 1;
    }

    [[nodiscard]] double shareWithHours(const Layout& layout) const {
        return shareOf(cellsOf(layout, bodyColumnsOf(*sheet_, layout, layout.headerRow)), holdsHours);
    }

    /// Where the cells hold the hours, a column of hours holds their sums.
    [[nodiscard]] Layout withoutTotalHours(Layout layout) const {
        if (shareWithHours(layout) >= 0.7)
            layout.positions.erase(Role::Hours);
        return layout;
    }

    [[nodiscard]] bool isMatrix(const Layout& layout) const {
        const std::vector<BodyColumn> body = bodyColumnsOf(*sheet_, layout, layout.headerRow);
        if (body.size() < 2 ||
            std::ranges::none_of(namedRoles, [&](Role role) { return layout.positions.contains(role); }))
            return false;
        const bool isSure = !layout.toldFromCells.contains(layout.across.begin()->first);
        const bool hasPairs = layout.across.begin()->second > 0 || body[0].headers == body[1].headers;
        const bool hasHours =
            shareWithHours(layout) >= (hasPairs ? 0.3 : 0.7) || (isSure && layout.positions.contains(Role::Hours));
        return hasHours && (isSure || (body.size() >= 3 && fitsNamesAcross(layout, body.front().position)));
    }

    /// Names across are of the kind that no column has a header for.
    [[nodiscard]] bool fitsNamesAcross(const Layout& layout, int firstOfBody) const {
        const Role role = layout.across.begin()->first;
        Layout keysOnly{.headerRow = layout.headerRow};
        std::vector<int> columns(static_cast<std::size_t>(firstOfBody));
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
        const QString corner = isGrid ? cellAt(*sheet_, layout.headerRow, 0) : QString();
        if (means(corner, Meaning::Teacher))
            return Role::Teacher;
        for (const Role role : {Role::Class, Role::Teacher, isGrid ? Role::Room : Role::Subject})
            if (!layout.has(role) &&
                std::ranges::any_of(titles, [&](const QString& title) { return !ownerNamedIn(title, role).isEmpty(); }))
                return role;
        if (isGrid)
            return cellsNameClasses ? Role::Teacher : Role::Class;
        return roleOfSheetName(layout);
    }

    /// Among several sheets, the name of a list may be the one thing that its columns lack.
    [[nodiscard]] std::optional<Role> roleOfSheetName(const Layout& layout) const {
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
            return layout.has(Role::Day) || layout.has(Role::Period) ? Layout() : layout;
        if (!layout.isCrossTable() && layout.has(Role::Day) && !layout.has(Role::Class))
            layout.isAvailability = isAboutAvailability(layout, {});
        if (!layout.isAvailability && !layout.isTimetable() && layout.has(Role::Hours))
            layout.positions.erase(Role::Day);
        if (!layout.owner)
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
