#pragma once

#include "core/advice/assessment.h"
#include "core/engine/period_mask.h"
#include "core/model/school_index.h"

namespace orario::ui {

enum class RowsBy : std::uint8_t { Teacher, Class, Room };

/// A lesson as it appears in one row.
struct GridBlock {
    LessonId lesson;
    /// Counted through the whole week.
    int column = 0;
    int length = 1;
    /// Lessons that overlap share the row's height: this one has the `lane`th of `lanes` parts.
    int lane = 0;
    int lanes = 1;
    QString label;
    /// Shown beneath the label where there is room.
    QString detail;
    /// Of the class or subject; 0 for a duty.
    int colourId = 0;
    CourseKind kind = CourseKind::Teaching;
    /// A fixed hour, or locked.
    bool pinned = false;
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
};

/// What the grid shows, without sizes or colours.
struct GridContent {
    QStringList days;
    QStringList periods;
    engine::WeekMask breaks;
    std::vector<GridRow> rows;
    /// Only classes have parallel lessons as a matter of course. Elsewhere they are clashes, and come and go.
    bool growsForLanes = false;

    [[nodiscard]] int periodCount() const { return static_cast<int>(periods.size()); }
    [[nodiscard]] int columnCount() const { return static_cast<int>(days.size()) * periodCount(); }
};

GridContent gridContent(const SchoolIndex& index, const Timetable& timetable, const Assessment& assessment,
                        RowsBy rowsBy);

/// The letter that stands for a duty in the grid, and its name.
QString dutyLetter(CourseKind kind);
QString kindName(CourseKind kind);

} // namespace orario::ui
