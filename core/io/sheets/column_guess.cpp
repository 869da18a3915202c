#include "core/io/sheets/column_guess.h"

#include "core/io/sheets/cell_kinds.h"
#include "core/io/sheets/column_fit.h"
#include "core/io/sheets/row_kinds.h"
#include "core/io/sheets/vocabulary.h"
#include "core/model/lists.h"

#include <QSet>

namespace orario::sheets {
namespace {

constexpr int rowsSampled = 300;
/// A wide sheet gets fewer rows.
constexpr int cellsSampled = 7500;

/// A header that has `meaning` speaks for `role` this strongly.
struct Hint {
    Meaning meaning{};
    Role role{};
    double strength = 1;
};

constexpr std::array headerHints{Hint{Meaning::Class, Role::Class},
                                 Hint{Meaning::Group, Role::Class, 0.7},
                                 Hint{Meaning::Year, Role::Class, 0.6},
                                 Hint{Meaning::Course, Role::Class, 0.55},
                                 Hint{Meaning::Section, Role::Class, 0.5},
                                 Hint{Meaning::Subject, Role::Subject},
                                 Hint{Meaning::Course, Role::Subject, 0.48},
                                 Hint{Meaning::Class, Role::Subject, 0.3},
                                 Hint{Meaning::Teacher, Role::Teacher},
                                 Hint{Meaning::Person, Role::Teacher, 0.4},
                                 Hint{Meaning::CoTeacher, Role::CoTeacher},
                                 Hint{Meaning::Hours, Role::Hours},
                                 Hint{Meaning::Weekly, Role::Hours, 0.4},
                                 Hint{Meaning::Total, Role::Hours, 0.3},
                                 Hint{Meaning::Pattern, Role::Pattern},
                                 Hint{Meaning::Room, Role::Room},
                                 Hint{Meaning::HomeRoom, Role::HomeRoom},
                                 Hint{Meaning::Block, Role::Block, 0.9},
                                 Hint{Meaning::Pattern, Role::Block, 0.3},
                                 Hint{Meaning::Day, Role::Day},
                                 Hint{Meaning::Period, Role::Period},
                                 Hint{Meaning::End, Role::End},
                                 Hint{Meaning::Length, Role::Length},
                                 Hint{Meaning::LessonNumber, Role::LessonNumber},
                                 Hint{Meaning::Available, Role::Availability},
                                 Hint{Meaning::Unavailable, Role::Availability},
                                 Hint{Meaning::Tags, Role::Tags},
                                 Hint{Meaning::Notes, Role::Notes}};

class ColumnGuesser {
public:
    ColumnGuesser(const Sheet& sheet, const std::vector<int>& positions, Layout& layout) : layout_(&layout) {
        for (const int position : positions)
            if (!contains(sheet.hiddenColumns, position))
                columns_.push_back({position, meaningsOf(headerOf(sheet, position))});
        const int rows = std::min(rowsSampled, cellsSampled / std::max(1, countOf(columns_)));
        for (int row = layout.headerRow + 1; row < std::min(countOf(sheet.rows), layout.headerRow + rows); ++row)
            sample(sheet, row);
        // The numbers under "Class 7A" are its hours, and not classes.
        for (Column& column : columns_)
            if (column.says(Meaning::Class) > 0 && column.numeric() > 0.9 &&
                looksLikeClass(headerOf(sheet, column.position)))
                column.header.clear();
    }

    void guess() {
        findTimes();
        findUnfilledTimes();
        const bool hasTimes = layout_->has(Role::Day) && layout_->has(Role::Period);
        assignByHeaders([&](Role role) {
            if (role == Role::End || role == Role::Length || role == Role::LessonNumber)
                return hasTimes && !layout_->isCrossTable();
            if (role == Role::Hours || role == Role::Pattern)
                return !hasTimes;
            return role != Role::Day && role != Role::Period && (role != Role::Availability || layout_->has(Role::Day));
        });
        assignByCells(hasTimes);
        findRestOfClass();
        findRestOfTeacher();
    }

private:
    /// Where headers take two rows, that of a column may be in either.
    [[nodiscard]] QString headerOf(const Sheet& sheet, int position) const {
        const int top = layout_->isCrossTable() ? layout_->topOfHeaders(layout_->headerRow) : layout_->headerRow - 1;
        QString header;
        for (int row = layout_->headerRow; row >= top && header.isEmpty(); --row)
            header = cellAt(sheet, row, position);
        const bool hasRowAbove = layout_->isCrossTable() && distinctValuesOf(sheet, top - 1).size() >= 3;
        return header.isEmpty() && hasRowAbove ? cellAt(sheet, top - 1, position) : header;
    }

    void sample(const Sheet& sheet, int row) {
        QStringList cells = sheet.rows[static_cast<std::size_t>(row)];
        cells.removeIf(isEmptyCell);
        cells.removeDuplicates();
        const bool isTitle = cells.size() < (layout_->isCrossTable() ? 1 : 2);
        if (isTitle || (layout_->headerRow >= 0 && sheet.rows[static_cast<std::size_t>(row)] ==
                                                       sheet.rows[static_cast<std::size_t>(layout_->headerRow)]))
            return;
        for (Column& column : columns_) {
            const QString cell = cellAt(sheet, row, column.position);
            column.cells.append(isEmptyCell(cell) || isDittoMark(cell) ? QString() : cell);
            if (!column.cells.last().isEmpty())
                column.values.append(cell);
        }
    }

    [[nodiscard]] bool isFree(const Column& column) const {
        return std::ranges::none_of(layout_->positions,
                                    [&](const auto& taken) { return taken.second == column.position; });
    }

    [[nodiscard]] const Column* columnOf(Role role) const {
        const auto taken = layout_->positions.find(role);
        return taken == layout_->positions.end() ? nullptr
                                                 : &*std::ranges::find(columns_, taken->second, &Column::position);
    }

    static double claimOf(const Column& column, const Hint& hint) {
        const double sureness = column.says(hint.meaning);
        // A header that is known as a whole, such as "Class size", is not about a word in it.
        const bool isOverruled = column.says(Meaning::Irrelevant) > sureness ||
                                 (sureness < 1 && std::ranges::any_of(
                                                      headerHints,
                                                      [&](const Hint& other) {
                                                          return other.strength == 1 && column.says(other.meaning) == 1;
                                                      }));
        return sureness == 0 || isOverruled ? 0 : sureness * hint.strength * fitOf(column, hint.role);
    }

    template <class IsWanted>
    void assignByHeaders(IsWanted isWanted) {
        std::vector<std::tuple<double, Role, const Column*>> claims;
        for (const Column& column : columns_)
            for (const Hint& hint : headerHints)
                if (const double claim = isWanted(hint.role) ? claimOf(column, hint) : 0; claim > 0)
                    claims.emplace_back(claim, hint.role, &column);
        std::ranges::stable_sort(claims, std::greater(), [](const auto& claim) { return std::get<double>(claim); });
        for (const auto& [claim, role, column] : claims)
            if (!layout_->has(role) && isFree(*column))
                layout_->positions[role] = column->position;
    }

    /// The corner of a grid may say whose it is, and "No." may head its periods.
    [[nodiscard]] bool isSideOfGrid(const Column& column, Role role) const {
        if (!layout_->isCrossTable() || (role != Role::Day && role != Role::Period))
            return false;
        const auto isTime = [](const QString& cell) { return !clockTimesIn(cell).empty() || weekdayOf(cell); };
        const bool isAlone = columns_.size() == 1 && (column.says(Meaning::Class) == 0 || column.countsRows());
        return shareOf(column.values, isTime) >= 0.7 || isAlone ||
               (column.says(Meaning::Code) == 1 && column.above(12) == 0 && column.distinct() < column.values.size());
    }

    /// Gives the role, if it is still missing, to the free column with the best score above 0.
    template <class Score>
    void assignBest(Role role, Score score) {
        std::pair<double, int> best{0, 0};
        for (const Column& column : columns_) {
            const bool isUnexplained =
                isSideOfGrid(column, role) || std::ranges::all_of(column.header, [](const auto& entry) {
                    return entry.first == Meaning::Course || entry.first == Meaning::Code || entry.second < 0.5;
                });
            if (const double value = isFree(column) && isUnexplained && !column.values.isEmpty() ? score(column) : 0;
                value > best.first)
                best = {value, column.position};
        }
        if (best.first > 0 && !layout_->has(role)) {
            layout_->positions[role] = best.second;
            layout_->toldFromCells.insert(role);
        }
    }

    /// "Period" means hours a week in a list of loads, and a time of day only where there are days too.
    void findTimes() {
        const auto mostly = [&](bool (*test)(const QString&)) {
            return [test, isCross = layout_->isCrossTable()](const Column& column) {
                const double share = shareOf(column.values, test);
                return share >= 0.7 && (isCross || column.distinct() > 1) ? share : 0;
            };
        };
        assignByHeaders([](Role role) { return role == Role::Day; });
        assignBest(Role::Day, mostly(looksLikeDay));
        const Column* day = columnOf(Role::Day);
        const bool hasHours = std::ranges::any_of(columns_, [](const Column& column) {
            return column.says(Meaning::Hours) > 0.5 && column.says(Meaning::Period) == 0 && column.numeric() > 0.5;
        });
        // In a list of loads, a few days are wishes or fixed hours.
        if (day != nullptr && hasHours && day->filled() < 0.8 && !layout_->isCrossTable()) {
            layout_->positions.erase(Role::Day);
            layout_->toldFromCells.erase(Role::Day);
        }
        if (layout_->has(Role::Day)) {
            assignByHeaders([](Role role) { return role == Role::Period; });
            assignBest(Role::Period, mostly(looksLikePeriod));
        }
        // Among loads, "MA1" and "FR1" are codes.
        if (!hasHours && !layout_->has(Role::Period) && !layout_->across.contains(Role::Day))
            findTimesInOneColumn();
    }

    void findTimesInOneColumn() {
        const auto both = std::ranges::find_if(
            columns_, [](const Column& column) { return column.filled() >= 0.8 && nameDaysAndPeriods(column.values); });
        if (both != columns_.end())
            layout_->positions[Role::Day] = layout_->positions[Role::Period] = both->position;
    }

    /// A list of lessons that are not placed yet has lengths in place of hours.
    void findUnfilledTimes() {
        const auto headed = [&](Meaning meaning) {
            return std::ranges::find_if(columns_, [&](const Column& column) { return column.says(meaning) == 1; });
        };
        const auto day = headed(Meaning::Day);
        const auto period = headed(Meaning::Period);
        const bool hasHours = std::ranges::any_of(columns_, [](const Column& column) {
            return column.says(Meaning::Hours) > 0.5 && !column.values.isEmpty();
        });
        if (layout_->has(Role::Day) || hasHours || day == columns_.end() || period == columns_.end() ||
            headed(Meaning::Length) == columns_.end())
            return;
        layout_->positions[Role::Day] = day->position;
        layout_->positions[Role::Period] = period->position;
    }

    [[nodiscard]] static bool isText(const Column& column) {
        const auto isHalfOfDay = [](const QString& cell) {
            return means(cell, Meaning::Morning) || means(cell, Meaning::Afternoon);
        };
        return column.numeric() < 0.3 && column.filled() >= 0.3 && shareOf(column.values, isHalfOfDay) < 0.6 &&
               shareOf(column.values, looksLikeClass) < 0.6 &&
               shareOf(column.values, [](const QString& cell) { return cell.size() > 50 || cell.size() < 2; }) < 0.3;
    }

    void assignByCells(bool hasTimes) {
        assignBest(Role::Class, [](const Column& column) {
            const double share = shareOf(column.values, looksLikeClass);
            return share >= 0.6 && column.filled() >= 0.15 ? share - (0.5 * shareOf(column.values, looksLikeRoom)) : 0;
        });
        if (!hasTimes && !layout_->isCrossTable() && !layout_->has(Role::Pattern))
            assignBest(Role::Hours, [](const Column& column) {
                // Further right is likelier, since a number on the left is often a year.
                return column.above(20) > 0.3 ? 0 : fitAsHours(column) * (1 + (column.position / 100.0));
            });
        findSubjectAndTeacher();
        if (!layout_->isCrossTable() && !layout_->toldFromCells.empty())
            assignBest(Role::Class, [](const Column& column) {
                return column.numeric() > 0.9 && column.above(13) == 0 && !column.countsRows() ? 1 : 0;
            });
    }

    void findSubjectAndTeacher() {
        // Beside a whole week there are teachers, of whom some have names like subjects: Francesca, Artemis.
        const double enoughSubjects = layout_->across.contains(Role::Period) ? 0.5 : 0.25;
        assignBest(Role::Subject, [&](const Column& column) {
            const double share = shareOf(column.values, isSubjectName);
            return isText(column) && share >= enoughSubjects ? share : 0;
        });
        const auto isNames = [&](const Column& column) {
            return isText(column) && shareOf(column.values, isSubjectName) < enoughSubjects &&
                   shareOf(column.values, looksLikeRoom) < 0.5 && (column.distinct() > 1 || column.values.size() < 4);
        };
        assignBest(Role::Teacher, [&](const Column& column) {
            const double share = shareOf(column.values, looksLikePerson);
            return isNames(column) && share >= 0.3 ? share : 0;
        });
        // One column of unknown names beside a cross table is more often teachers than subjects.
        if (!layout_->isCrossTable() || std::ranges::count_if(columns_, [&](const Column& column) {
                                            return isFree(column) && isNames(column);
                                        }) > 1)
            assignBest(Role::Subject,
                       [&](const Column& column) { return isNames(column) ? likenessToSubjects(column) : 0; });
        assignBest(Role::Teacher, [&](const Column& column) { return isNames(column) ? column.filled() : 0; });
    }

    /// A class has each subject once, but may have a teacher several times. And a school has more teachers than
    /// subjects.
    [[nodiscard]] double likenessToSubjects(const Column& column) const {
        const auto rows = static_cast<double>(column.cells.size());
        const Column* classes = columnOf(Role::Class);
        return 1 + (classes == nullptr ? 0 : 3 * distinctPairs(column, *classes) / rows) - (column.distinct() / rows);
    }

    [[nodiscard]] static bool isAboutClasses(const Column& column) {
        const bool isSerialNumber = column.says(Meaning::Course) > 0 && column.above(13) > 0;
        // Groups, unlike classes, are often named after their subjects.
        if (column.says(Meaning::Group) == 1)
            return true;
        return column.says(Meaning::Irrelevant) == 0 && column.says(Meaning::Code) == 0 && !isSerialNumber &&
               std::ranges::any_of(
                   std::array{Meaning::Class, Meaning::Year, Meaning::Section, Meaning::Group, Meaning::Course},
                   [&](Meaning meaning) { return column.says(meaning) > 0.5 && fitOf(column, Role::Class) > 0.5; });
    }

    /// A second column about classes holds groups, or the other half of the name, or only repeats a part of it.
    void findRestOfClass() {
        const auto isLetter = [](const QString& cell) { return cell.size() == 1 && cell.front().isLetter(); };
        for (const Column& other : columns_) {
            const Column* classes = columnOf(Role::Class);
            const bool isUnknownLetters = other.header.empty() && shareOf(other.values, isLetter) > 0.9 &&
                                          classes != nullptr && other.position == classes->position + 1;
            if (!isFree(other) || !(isAboutClasses(other) || isUnknownLetters) || other.values.isEmpty())
                continue;
            const bool namesGroups =
                other.says(Meaning::Group) > 0 &&
                (other.filled() < 0.9 || shareOf(other.values, isSubjectName) > 0.5 || classes == nullptr ||
                 layout_->has(Role::Section) ||
                 std::ranges::any_of(other.values, [](const QString& cell) { return means(cell, Meaning::All); }));
            if (namesGroups && layout_->has(Role::Class))
                layout_->positions.try_emplace(Role::Group, other.position);
            else if (classes != nullptr && !layout_->has(Role::Section))
                joinClassColumns(*classes, other);
        }
    }

    void joinClassColumns(const Column& classes, const Column& other) {
        const auto breadth = [](const Column& column) {
            return column.says(Meaning::Year) + column.says(Meaning::Course) - column.says(Meaning::Section) -
                   column.says(Meaning::Group);
        };
        const bool otherIsWider =
            std::pair(breadth(other), -other.position) > std::pair(breadth(classes), -classes.position);
        const Column& wide = otherIsWider ? other : classes;
        const Column& narrow = otherIsWider ? classes : other;
        const bool isWholeName = determines(narrow, wide) && shareOf(narrow.values, [](const QString& cell) {
                                                                 return looksLikeClass(cell) && cell.size() > 1;
                                                             }) > 0.5;
        layout_->positions[Role::Class] = isWholeName ? narrow.position : wide.position;
        if (!isWholeName)
            layout_->positions[Role::Section] = narrow.position;
    }

    void findRestOfTeacher() {
        for (const Column& other : columns_) {
            const Column* teachers = columnOf(Role::Teacher);
            if (teachers == nullptr || !isFree(other) || other.values.isEmpty() || other.numeric() > 0.5)
                continue;
            const bool isNeighbour = std::abs(other.position - teachers->position) == 1;
            if (isNeighbour && other.says(Meaning::FirstName) > 0.5 && teachers->says(Meaning::Person) > 0.5) {
                layout_->positions.try_emplace(Role::FirstName, other.position);
            } else if (isNeighbour && other.says(Meaning::Person) == 1 && teachers->says(Meaning::FirstName) > 0.5) {
                layout_->positions[Role::FirstName] = teachers->position;
                layout_->positions[Role::Teacher] = other.position;
            } else if (other.says(Meaning::Teacher) > 0.5 && other.header.size() == 1 && other.filled() < 0.6) {
                layout_->positions.try_emplace(Role::CoTeacher, other.position);
            }
        }
    }

    Layout* layout_;
    std::vector<Column> columns_;
};

} // namespace

void guessColumns(const Sheet& sheet, const std::vector<int>& columns, Layout& layout) {
    ColumnGuesser(sheet, columns, layout).guess();
}

int headerScoreOf(const QStringList& row) {
    std::set<Role> roles;
    for (const QString& cell : QSet<QString>(row.begin(), row.end())) {
        const Meanings meanings = meaningsOf(cell);
        const auto* const hint = std::ranges::find_if(headerHints, [&](const Hint& known) {
            return known.strength == 1 && known.role != Role::LessonNumber && meanings.contains(known.meaning) &&
                   meanings.at(known.meaning) > 0.5;
        });
        // "Room 12" and "Class: 1A" are data and titles.
        if (hint != headerHints.end() && std::ranges::none_of(cell, [](QChar sign) { return sign.isDigit(); }))
            roles.insert(hint->role);
    }
    return countOf(roles);
}

} // namespace orario::sheets
