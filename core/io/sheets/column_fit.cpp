#include "core/io/sheets/column_fit.h"

#include <QHash>

namespace orario::sheets {
namespace {

double fitAsName(const Column& column, Role role) {
    if (column.says(Meaning::Kind) > 0 || (column.says(Meaning::Limit) > 0 && column.numeric() > 0.5))
        return 0;
    const double unlessCode = column.says(Meaning::Code) > 0 ? 0.5 : 1;
    if (role == Role::Room || role == Role::HomeRoom)
        return 0.9 * unlessCode;
    if (role == Role::Class) {
        const auto isCalendarYear = [](const QString& cell) { return cell.size() >= 4 && cell.left(4).toInt() > 1990; };
        const double likeness = shareOf(column.values, looksLikeClass);
        if (column.says(Meaning::Year) + column.says(Meaning::Course) > 0 &&
            shareOf(column.values, isCalendarYear) > 0.5)
            return 0;
        // A class may be called "Science 1", but any other claim on such a column goes first.
        if (shareOf(column.values, isSubjectName) > 0.5)
            return column.says(Meaning::Class) == 1 ? 0.05 : 0;
        const bool isOnlyCourse = column.says(Meaning::Course) > 0 && likeness + column.numeric() < 0.5;
        return unlessCode * (isOnlyCourse ? 0.3 : 0.8 + (0.5 * likeness));
    }
    if (column.numeric() > 0.7)
        return 0.15;
    const double subjects = shareOf(column.values, isSubjectName);
    // In America, a "class" is a subject.
    if (role == Role::Subject && column.says(Meaning::Subject) + column.says(Meaning::Course) == 0 && subjects <= 0.5)
        return 0;
    return unlessCode * (role == Role::Subject ? 1 + (0.5 * subjects) : 1 - (0.7 * subjects));
}

} // namespace

bool determines(const Column& one, const Column& other) {
    QHash<QString, QString> beside;
    for (qsizetype row = 0; row < one.cells.size(); ++row) {
        if (one.cells[row].isEmpty() || other.cells[row].isEmpty())
            continue;
        if (beside.value(one.cells[row], other.cells[row]) != other.cells[row])
            return false;
        beside.insert(one.cells[row], other.cells[row]);
    }
    return true;
}

int distinctPairs(const Column& one, const Column& other) {
    QSet<QString> pairs;
    for (qsizetype row = 0; row < one.cells.size(); ++row)
        pairs.insert(one.cells[row] + '\n' + other.cells[row]);
    return countOf(pairs);
}

double fitAsHours(const Column& column) {
    if (column.numeric() < 0.5 || (column.countsRows() && column.says(Meaning::Hours) < 1))
        return 0;
    return (column.says(Meaning::Limit) > 0 ? 0.3 : 1) * (column.says(Meaning::Weekly) > 0 ? 1.8 : 1) *
           (column.says(Meaning::Total) > 0 && column.says(Meaning::Hours) < 1 ? 0.8 : 1) *
           (column.above(40) > 0.3 ? 0.2 : 1) * (0.6 + (0.4 * column.filled()));
}

double fitOf(const Column& column, Role role) {
    if (column.values.isEmpty())
        return role == Role::Day || role == Role::Period ? 0 : 0.2;
    switch (role) {
    case Role::Hours:
        return fitAsHours(column);
    case Role::Pattern:
    case Role::Length:
        return column.numeric() >= 0.5 ? 1 : 0;
    case Role::LessonNumber:
        return column.says(Meaning::Course) < 1 || column.numeric() >= 0.5 ? 1 : 0;
    case Role::Day:
        return shareOf(column.values, looksLikeDay) >= 0.6 || column.says(Meaning::Day) == 1 ? 1 : 0;
    case Role::Period:
        return 0.2 + shareOf(column.values, looksLikePeriod);
    case Role::Class:
    case Role::Subject:
    case Role::Teacher:
    case Role::CoTeacher:
    case Role::Room:
    case Role::HomeRoom:
        return fitAsName(column, role);
    default:
        return 1;
    }
}

} // namespace orario::sheets
