#pragma once

#include "core/model/labels.h"

#include <set>

/// The timetable as it goes out to the school. Every format draws from this one description.
namespace orario::publishing {

/// The positions of a day and a period.
struct Time {
    int day = 0;
    int period = 0;
    auto operator<=>(const Time&) const = default;
};

/// A lesson with everything about it spelled out, in the user's exact words.
struct ListedLesson {
    LessonId id;
    std::optional<Time> start;
    /// Cut at the end of the day.
    int length = 1;
    CourseKind kind = CourseKind::Teaching;
    QString subject;
    QStringList classes;
    QStringList teachers;
    QStringList rooms;
    QStringList tags;
};

/// Words that belong together in a cell. Each is a single line.
struct Entry {
    QString title;
    QStringList details;
    std::optional<Rgb> fill;
};

/// A lesson as one teacher, class or room sees it.
struct Card {
    Entry full;
    /// For a chart of the whole school.
    Entry brief;
};

/// A run of periods with the same lessons: a double lesson is one cell, and parallel groups share theirs. A lesson
/// whose neighbours change while it lasts is in several cells.
struct Cell {
    Time start;
    int length = 1;
    std::vector<Card> cards;
    bool isBreak = false;
};

using Owner = std::variant<TeacherId, ClassId, RoomId>;

struct OwnWeek {
    Owner owner;
    QString name;
    QString longName;
    /// Day by day, the free periods included.
    std::vector<Cell> cells;
    /// Placed or not.
    std::vector<LessonId> lessons;
    /// Names the lessons that have no place, if any.
    QString note;
};

struct Handout {
    QString school;
    /// As the language in use is.
    bool rightToLeft = false;
    /// With the times that its names imply.
    Week week;
    /// Those of the audience.
    std::map<LessonId, ListedLesson> lessons;
    /// Teachers, then classes, then rooms.
    std::vector<OwnWeek> weeks;
    /// About the lessons that are in no cell.
    QStringList omitted;

    [[nodiscard]] const Day& day(int position) const { return week.days[static_cast<std::size_t>(position)]; }
    [[nodiscard]] const Period& period(int position) const { return week.periods[static_cast<std::size_t>(position)]; }
    /// "8:10–10:05"; empty if the times are not known, or the period's name already gives them.
    [[nodiscard]] QString hours(int first, int length) const;
};

/// "All classes" are those that the window shows as rows. Throws SchoolError if the audience is nobody.
Handout handoutOf(const School& school, const Audience& whose);

ListedLesson listed(const SchoolIndex& index, LessonId id, const Placement& placement);

/// "teacher-3": it lasts through renaming.
QString keyOf(const Owner& owner);
/// "Teacher", and "Teachers".
QString kindOf(const Owner& owner);
QString groupOf(const Owner& owner);

} // namespace orario::publishing
