#pragma once

#include "core/advice/assessment.h"
#include "core/engine/period_mask.h"
#include "core/model/labels.h"

namespace orario::ui {

enum class RowsBy : std::uint8_t { Teacher, Class, Room };
enum class ColourBy : std::uint8_t { Class, Subject };

struct GridView {
    RowsBy rows = RowsBy::Teacher;
    ColourBy colours = ColourBy::Class;
};

/// The id of the class or subject whose colour its lessons have.
int colourIdOf(const Course& course, ColourBy colours);

/// A lesson as it appears in one row.
struct GridBlock {
    LessonId lesson;
    int column = 0;
    int length = 1;
    /// Lessons that overlap share the row's height: this one has the `lane`th of `lanes` parts.
    int lane = 0;
    int lanes = 1;
    QString label;
    /// Shown beneath the label where there is room.
    QString detail;
    /// The id of the class or subject whose colour it has.
    int colourId = 0;
    CourseKind kind = CourseKind::Teaching;
    /// A fixed hour, or locked.
    bool pinned = false;
    bool roomLocked = false;
    bool coTaught = false;
    bool breaksAMust = false;
};

struct GridRow {
    QString name;
    QString detail;
    std::vector<GridBlock> blocks;
    engine::WeekMask unavailable;
    int lanes = 1;
    /// The days on which a teacher who has lessons has none.
    std::vector<int> daysOff;
    /// Sorted: the courses whose lessons belong in this row, placed or not.
    std::vector<CourseId> courses;
    /// Its index among all the school's rows, before any search narrows them.
    int position = 0;
    /// The slot of its first column, counted through the week.
    int firstSlot = 0;
    /// Set if it is a room's row.
    std::optional<RoomId> room;

    [[nodiscard]] bool concerns(CourseId course) const { return std::ranges::binary_search(courses, course); }
    [[nodiscard]] std::vector<const GridBlock*> blocksAt(int column) const;
};

/// What the grid shows, without sizes or colours.
struct GridContent {
    QStringList days;
    QStringList periods;
    engine::WeekMask breaks;
    std::vector<GridRow> rows;
    /// Rows grow to fit parallel lessons. Only for classes: elsewhere those are clashes, and rows would jump in a run.
    bool growsForLanes = false;
    /// The rows are the days of one teacher, class or room, whose name stands in for the days.
    bool isOneWeek = false;

    [[nodiscard]] const GridRow& row(int position) const { return rows[static_cast<std::size_t>(position)]; }
    /// Whether the mask has the time of that cell.
    [[nodiscard]] bool holds(const engine::WeekMask& mask, const GridRow& in, int column) const {
        return engine::hasPeriod(engine::onDay(mask, (in.firstSlot + column) / periodCount()), column % periodCount());
    }

    [[nodiscard]] int periodCount() const { return static_cast<int>(periods.size()); }
    [[nodiscard]] int columnCount() const { return static_cast<int>(days.size()) * periodCount(); }
};

GridContent gridContent(const SchoolIndex& index, const Timetable& timetable, const Assessment& assessment,
                        GridView view);
GridContent weekOf(const GridContent& whole, int row);
/// The rows whose names contain the text or, if there are none, those with a lesson that does.
GridContent matching(GridContent whole, const QString& search);

} // namespace orario::ui
