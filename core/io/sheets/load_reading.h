#pragma once

#include "core/io/sheets/entries.h"
#include "core/io/sheets/load_course.h"
#include "core/io/sheets/name_splitter.h"

namespace orario::sheets {

/// What became of a row, for the preview.
struct RowReading {
    RowKind kind = RowKind::Blank;
    /// What each of its entries was read as.
    QStringList entries;
    /// Each names its row and column.
    QStringList faults;

    void complain(const Field& field, const QString& cause);
};

/// One period or more of a timetable. Its course has no lengths yet.
struct TimedEntry {
    LoadCourse course;
    QString day;
    QString period;
    QString end;
    int length = 1;
    QString lessonNumber;
};

struct LoadReading {
    std::vector<LoadCourse> courses;
    std::vector<TimedEntry> timed;
};

/// Reads the names and the hours in the entries of a list of loads, a matrix or a timetable. `rows` has one for each
/// row of the sheet.
LoadReading readLoads(const Entries& entries, bool isTimetable, bool isFromFet, NameSplitter& splitter, Asker& asker,
                      std::vector<RowReading>& rows);

} // namespace orario::sheets
