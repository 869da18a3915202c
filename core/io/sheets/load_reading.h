#pragma once

#include "core/io/sheets/load_columns.h"
#include "core/model/school.h"

namespace orario::sheets {

/// Something in the sheet that can be read two ways.
struct Question {
    /// The same for the same doubt, whatever else is answered.
    QString key;
    QString text;
    QStringList options;
    int chosen = 0;
};
/// Options by the keys of their questions. A question without an answer gets the likelier option.
using Answers = std::map<QString, int>;

struct LoadCourse {
    QString subject;
    QStringList classes;
    QStringList teachers;
    QStringList rooms;
    QStringList tags;
    /// No value if the hours could not be read.
    std::optional<std::vector<int>> lengths;
    QString notes;
    bool eachClassApart = false;
};

struct LoadRow {
    enum class Kind : std::uint8_t { Blank, Title, Headers, Total, Course };

    Kind kind = Kind::Blank;
    LoadCourse course;
    /// Each names its row and column.
    QStringList faults;
};

struct LoadReading {
    /// One for each row of the sheet.
    std::vector<LoadRow> rows;
    std::vector<Question> questions;

    [[nodiscard]] QStringList faults() const;
};

/// Names that the school already has are never split.
LoadReading readLoads(const Rows& rows, const Columns& columns, const Answers& answers, const School& school);

} // namespace orario::sheets
