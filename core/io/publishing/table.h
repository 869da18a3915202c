#pragma once

#include "core/io/publishing/handout.h"

namespace orario::publishing {

struct Box {
    enum class Role : std::uint8_t { Body, Heading, Break };

    int row = 0;
    int column = 0;
    int rows = 1;
    int columns = 1;
    Role role = Role::Body;
    /// Parallel lessons have one each.
    std::vector<Entry> entries;
    /// If it is the heading of somebody's row.
    std::optional<Owner> owner;
};

/// Boxes in rows and columns, for paper and for spreadsheets. The first column and the head rows say what the others
/// are. Columns count in the direction of reading.
struct Table {
    enum class Shape : std::uint8_t { Week, Chart, List };

    Shape shape = Shape::Week;
    QString title;
    QString subtitle;
    QString note;
    int headRows = 1;
    int rows = 0;
    int columns = 0;
    /// After the first, the columns belong together in runs of this many.
    int run = 1;
    std::vector<Box> boxes;
};

/// A column for each day, and a row for each period.
Table weekTable(const Handout& handout, const OwnWeek& week);
/// A row for each teacher, and a column for each period of the week; then the same for classes and for rooms.
std::vector<Table> chartTables(const Handout& handout);
/// A row for each lesson that differs.
Table changesTable(const School& school, const Timetable& before, const Timetable& after);

/// "The current timetable", or the name of a version.
QString versionName(const School& school, const Timetable& version);

} // namespace orario::publishing
