#include "core/io/sheets/row_kinds.h"

#include "core/io/sheets/cell_kinds.h"
#include "core/io/sheets/vocabulary.h"
#include "core/model/lists.h"

#include <QSet>

namespace orario::sheets {
namespace {

constexpr std::array namingRoles{Role::Class, Role::Subject, Role::Teacher};

class RowSorter {
public:
    RowSorter(const Sheet& sheet, const Layout& layout) : sheet_(&sheet), layout_(&layout) {
        for (int row = layout.headerRow + 1; row < countOf(sheet.rows); ++row)
            for (const Role role : namingRoles)
                names_.insert(cell(row, role).toCaseFolded());
    }

    std::vector<RowKind> sort(bool readsHiddenRows) {
        const int top = layout_->topOfHeaders(layout_->headerRow);
        for (int row = 0; row < countOf(sheet_->rows); ++row) {
            const QStringList values = distinctValuesOf(*sheet_, row);
            RowKind kind = RowKind::Title;
            if (values.isEmpty())
                kind = RowKind::Blank;
            else if (row >= top && (row <= layout_->headerRow || beginsHeaders(row)))
                kind = RowKind::Headers;
            else if (row > layout_->headerRow && !readsHiddenRows &&
                     std::ranges::binary_search(sheet_->hiddenRows, row))
                kind = RowKind::Hidden;
            else if (row > layout_->headerRow)
                kind = kindBelowHeaders(row, values);
            kind = unlessInOtherTable(row, kind);
            addToSums(row, kind);
            kinds_.push_back(kind);
        }
        return std::move(kinds_);
    }

private:
    [[nodiscard]] QString cell(int row, Role role) const {
        const auto column = layout_->positions.find(role);
        const QString text = column == layout_->positions.end()
                                 ? QString()
                                 : layout_->partFor(role, cellAt(*sheet_, row, column->second));
        return isEmptyCell(text) ? QString() : text;
    }

    [[nodiscard]] bool isKey(int column) const {
        return std::ranges::any_of(layout_->positions, [&](const auto& taken) { return taken.second == column; });
    }

    /// A week of teachers may be followed by the same week of classes or of rooms, which would double the lessons.
    RowKind unlessInOtherTable(int row, RowKind kind) {
        constexpr std::array owners{std::pair{Role::Class, Meaning::Class}, std::pair{Role::Teacher, Meaning::Teacher},
                                    std::pair{Role::Room, Meaning::Room}};
        if (kind == RowKind::Headers && row > layout_->headerRow && layout_->across.contains(Role::Day))
            for (const auto& [role, own] : owners)
                for (const auto& [otherRole, meaning] : owners)
                    if (means(cell(row, role), meaning))
                        isInOtherTable_ = !means(cell(row, role), own);
        return isInOtherTable_ && kind != RowKind::Blank ? RowKind::Title : kind;
    }

    [[nodiscard]] bool endsHeaders(int row) const {
        const int original = layout_->headerRow;
        const auto isRepeated = [&](int column) {
            return cellAt(*sheet_, row, column).compare(cellAt(*sheet_, original, column), Qt::CaseInsensitive) == 0;
        };
        if (original < 0 || row >= countOf(sheet_->rows))
            return false;
        const auto isDay = [&](const QString& text) { return looksLikeDay(layout_->partFor(Role::Day, text)); };
        if (const auto days = layout_->across.find(Role::Day); days != layout_->across.end())
            return shareOf(distinctValuesOf(*sheet_, row - days->second), isDay) >= 0.5 &&
                   distinctValuesOf(*sheet_, row - days->second).size() >= 2;
        bool hasHeader = false;
        bool repeatsKeys = true;
        for (const auto& [role, column] : layout_->positions) {
            hasHeader = hasHeader || !cellAt(*sheet_, original, column).isEmpty();
            repeatsKeys = repeatsKeys && isRepeated(column);
        }
        if (!layout_->isCrossTable() || (hasHeader && repeatsKeys))
            return hasHeader && repeatsKeys;
        for (int column = 0; column < countOf(sheet_->rows[static_cast<std::size_t>(original)]); ++column)
            if (!isKey(column) && !isRepeated(column))
                return false;
        return true;
    }

    /// Headers may take several rows, of which the last tells.
    [[nodiscard]] bool beginsHeaders(int row) const {
        for (int last = row; layout_->topOfHeaders(last) <= row; ++last)
            if (endsHeaders(last))
                return true;
        return false;
    }

    /// "Total" and "Total Ash" do, but "Total fitness" does not.
    [[nodiscard]] bool plainlySaysTotal(const QString& text) const {
        if (!mentions(text, Meaning::Total))
            return false;
        QStringList rest = QString(text).remove(':').toCaseFolded().split(' ', Qt::SkipEmptyParts);
        rest.removeIf([](const QString& word) { return means(word, Meaning::Total); });
        return unknownWordsOf(text).isEmpty() || names_.contains(rest.join(' '));
    }

    [[nodiscard]] bool holdsSums(int row) const {
        const auto agrees = [&](const std::map<int, double>& sums) {
            return !sums.empty() && std::ranges::all_of(sums, [&](const auto& sum) {
                return numberIn(cellAt(*sheet_, row, sum.first)) == sum.second;
            });
        };
        return rowsSummed_ >= 3 && (agrees(sums_) || agrees(sumsSinceTotal_));
    }

    void addToSums(int row, RowKind kind) {
        if (kind == RowKind::Total)
            sumsSinceTotal_.clear();
        if (kind != RowKind::Data || layout_->has(Role::Day))
            return;
        ++rowsSummed_;
        const auto hours = layout_->positions.find(Role::Hours);
        for (int column = 0; column < countOf(sheet_->rows[static_cast<std::size_t>(row)]); ++column) {
            const bool isSummed =
                layout_->isCrossTable()
                    ? !isKey(column) && !layout_->positions.empty() && column > layout_->positions.begin()->second
                    : hours != layout_->positions.end() && column == hours->second;
            if (const double number = isSummed ? numberIn(cellAt(*sheet_, row, column)).value_or(0) : 0; number > 0) {
                sums_[column] += number;
                sumsSinceTotal_[column] += number;
            }
        }
    }

    [[nodiscard]] bool isTotal(int row, const QStringList& values, int named) const {
        const auto columns =
            std::ranges::count_if(namingRoles, [&](Role role) { return layout_->positions.contains(role); });
        const bool isWhole = named == columns && cell(row, Role::Subject) != cell(row, Role::Class) &&
                             cell(row, Role::Subject) != cell(row, Role::Teacher);
        if (means(cell(row, Role::Subject), Meaning::Total) || means(cell(row, Role::Class), Meaning::Total))
            return true;
        if (isWhole && columns > 1)
            return false;
        QStringList names;
        for (const Role role : namingRoles)
            if (!cell(row, role).isEmpty() && !names.contains(cell(row, role)))
                names.append(cell(row, role));
        const bool hasNumber = std::ranges::any_of(values, looksLikeHours);
        const bool isLast = distinctValuesOf(*sheet_, row + 1).size() < 2;
        return std::ranges::any_of(values, [&](const QString& value) { return plainlySaysTotal(value); }) ||
               (names.size() <= 1 && !isWhole && hasNumber &&
                std::ranges::any_of(values, [](const QString& value) { return mentions(value, Meaning::Total); })) ||
               (names.size() <= 1 && (isLast || !isWhole) && holdsSums(row)) ||
               (!layout_->isCrossTable() && named == 0 && hasNumber && values.size() == 1);
    }

    /// "L", "U", "N", "C", "H".
    [[nodiscard]] bool spellsBreak(int row) const {
        QString letters;
        for (int column = 0; column < countOf(sheet_->rows[static_cast<std::size_t>(row)]); ++column)
            letters += isKey(column) ? QString() : cellAt(*sheet_, row, column);
        return !layout_->isAvailability && means(letters, Meaning::Break);
    }

    /// A list of every period has rows for the free ones too.
    [[nodiscard]] bool isNoLesson(int row, int named) const {
        if (mentions(cell(row, Role::Period), Meaning::Break))
            return true;
        if (means(cell(row, Role::Subject), Meaning::Break))
            return cell(row, Role::LessonNumber).isEmpty();
        return !layout_->isAvailability && named <= 1 && cell(row, Role::Subject).isEmpty() &&
               std::ranges::all_of(namingRoles, [&](Role role) { return layout_->has(role); });
    }

    [[nodiscard]] RowKind kindInGrid(int row, const QStringList& values) const {
        const bool continues = kinds_.back() == RowKind::Data || kinds_.back() == RowKind::Headers;
        const bool isHeading = mentions(values.first(), Meaning::UnnamedSheet) ||
                               (layout_->owner == Role::Day && weekdayOf(values.first()));
        if (spellsBreak(row) || (values.size() == 1 && isHeading))
            return RowKind::Title;
        if (std::ranges::all_of(
                values,
                [](const QString& value) { return mentions(value, Meaning::Break) || looksLikePeriod(value); }) &&
            std::ranges::any_of(values, [](const QString& value) { return mentions(value, Meaning::Break); }) &&
            !layout_->isAvailability)
            return RowKind::Title;
        for (const auto& [role, looksRight] : {std::pair{Role::Period, &looksLikePeriod}, {Role::Day, &looksLikeDay}}) {
            const QString label = cell(row, role);
            if (!label.isEmpty() && looksRight(cell(layout_->headerRow + 1, role)))
                return looksRight(label) ? RowKind::Data : RowKind::Title;
        }
        const bool hasKey =
            std::ranges::any_of(layout_->positions, [&](const auto& key) { return !cell(row, key.first).isEmpty(); });
        return hasKey || continues ? RowKind::Data : RowKind::Title;
    }

    [[nodiscard]] RowKind kindBelowHeaders(int row, const QStringList& values) const {
        const int named =
            static_cast<int>(std::ranges::count_if(namingRoles, [&](Role role) { return !cell(row, role).isEmpty(); }));
        if (layout_->has(Role::Day) && named > 0 && values.size() > 1 &&
            std::ranges::any_of(namingRoles, [&](Role role) { return means(cell(row, role), Meaning::Total); }))
            return RowKind::Total;
        if (layout_->has(Role::Day) && layout_->isCrossTable())
            return kindInGrid(row, values);
        if (layout_->has(Role::Day))
            return values.size() == 1 || isNoLesson(row, named) ? RowKind::Title : RowKind::Data;
        const QString hours = cell(row, Role::Pattern) + cell(row, Role::Hours);
        if (layout_->headerRow < 0 && rowsSummed_ == 0 &&
            std::ranges::none_of(hours, [](QChar sign) { return sign.isDigit(); }))
            return RowKind::Title;
        if (isTotal(row, values, named))
            return RowKind::Total;
        if (layout_->isCrossTable() && layout_->positions.empty())
            return values.size() == 1 ? RowKind::Title : RowKind::Data;
        if (layout_->isCrossTable())
            return (values.size() == 1 && named > 0) || (named == 0 && kinds_.back() != RowKind::Data) ? RowKind::Title
                                                                                                       : RowKind::Data;
        return values.size() == 1 || (named == 0 && hours.isEmpty()) ? RowKind::Title : RowKind::Data;
    }

    const Sheet* sheet_;
    const Layout* layout_;
    QSet<QString> names_;
    std::vector<RowKind> kinds_;
    /// Of the hours in the rows of data so far, by column. A row that repeats them is a total in any language.
    std::map<int, double> sums_;
    std::map<int, double> sumsSinceTotal_;
    int rowsSummed_ = 0;
    bool isInOtherTable_ = false;
};

} // namespace

std::vector<RowKind> rowKindsOf(const Sheet& sheet, const Layout& layout, bool readsHiddenRows) {
    return RowSorter(sheet, layout).sort(readsHiddenRows);
}

bool hasSeveralValues(const Sheet& sheet, int row) {
    if (row < 0 || row >= countOf(sheet.rows))
        return false;
    const QStringList& cells = sheet.rows[static_cast<std::size_t>(row)];
    const auto first = std::ranges::find_if_not(cells, isEmptyCell);
    return std::any_of(first, cells.end(),
                       [&](const QString& cell) { return !isEmptyCell(cell) && cell.trimmed() != first->trimmed(); });
}

QStringList distinctValuesOf(const Sheet& sheet, int row) {
    QStringList values;
    if (row >= 0 && row < countOf(sheet.rows))
        for (const QString& cell : sheet.rows[static_cast<std::size_t>(row)])
            if (!isEmptyCell(cell))
                values.append(cell.trimmed());
    values.removeDuplicates();
    return values;
}

} // namespace orario::sheets
