#include "core/io/sheets/load_reading.h"

#include "core/editing/lesson_pattern.h"
#include "core/io/sheets/name_splitter.h"
#include "core/language/text.h"
#include "core/model/limits.h"
#include "core/model/lists.h"
#include "core/model/school_error.h"
#include "core/model/times.h"

#include <QRegularExpression>

#include <numeric>

namespace orario::sheets {
namespace {

using Kind = LoadRow::Kind;
constexpr std::array namingRoles{Role::Class, Role::Subject, Role::Teacher};

bool isSpreadsheetError(const QString& cell) {
    static const QRegularExpression error(R"(^(#[^\s\d]+[!?]|#DIV/0!|#N/[AD]|#{3,}|Err:\d+|=.+)$)");
    return error.match(cell).hasMatch();
}

bool saysTotal(const QString& cell) {
    static const QStringList words =
        plainWords("total totals subtotal sum totale totali subtotale somma totales suma المجموع مجموع الإجمالي إجمالي")
            .split(' ');
    return std::ranges::any_of(plainWords(cell).split(' '), [](const QString& word) { return words.contains(word); });
}

bool hasDigit(const QString& text) {
    return std::ranges::any_of(text, [](QChar character) { return character.isDigit(); });
}

class LoadReader {
public:
    LoadReader(const Rows& rows, const Columns& columns, const Answers& answers, const School& school)
        : rows_(&rows),
          columns_(&columns),
          asker_(answers),
          splitter_(school, asker_),
          isFetExport_(header(Role::Class) == u"students sets") {
        reading_.rows.resize(rows.size());
        for (int row = 0; row < countOf(rows); ++row) {
            at(row).kind = kindOf(row);
            if (at(row).kind != Kind::Course)
                continue;
            courseRows_.push_back(row);
            for (const Role role : {Role::Class, Role::Teacher, Role::Room})
                splitter_.see(role, cell(row, role));
        }
    }

    LoadReading take() {
        for (const Role role : namingRoles)
            decideOnBlanks(role);
        for (const int row : courseRows_)
            readCourse(row);
        reading_.questions = asker_.take();
        return std::move(reading_);
    }

private:
    LoadRow& at(int row) { return reading_.rows[static_cast<std::size_t>(row)]; }

    [[nodiscard]] QString cell(int row, Role role) const {
        const auto column = columns_->positions.find(role);
        return column == columns_->positions.end() || row < 0
                   ? QString()
                   : (*rows_)[static_cast<std::size_t>(row)].value(column->second).trimmed();
    }

    [[nodiscard]] QString header(Role role) const { return plainWords(cell(columns_->headerRow, role)); }
    [[nodiscard]] QString hoursText(int row) const {
        return cell(row, Role::Pattern).isEmpty() ? cell(row, Role::Hours) : cell(row, Role::Pattern);
    }

    [[nodiscard]] Kind kindOf(int row) const {
        QStringList values;
        for (const QString& value : (*rows_)[static_cast<std::size_t>(row)])
            if (!value.trimmed().isEmpty() && !values.contains(value))
                values.append(value);
        if (values.isEmpty())
            return Kind::Blank;
        const auto repeatsHeader = [&](const auto& column) {
            return plainWords(cell(row, column.first)) == header(column.first);
        };
        if (columns_->headerRow >= 0 && std::ranges::all_of(columns_->positions, repeatsHeader))
            return Kind::Headers;
        if (row < columns_->headerRow || (columns_->headerRow < 0 && courseRows_.empty() && !hasDigit(hoursText(row))))
            return Kind::Title;

        const auto named = std::ranges::count_if(namingRoles, [&](Role role) { return !cell(row, role).isEmpty(); });
        const bool isWhole = !cell(row, Role::Subject).isEmpty() && !cell(row, Role::Class).isEmpty() &&
                             cell(row, Role::Subject) != cell(row, Role::Class);
        if ((!isWhole && std::ranges::any_of(values, saysTotal)) ||
            (named == 0 && hasDigit(hoursText(row)) && values.size() == 1))
            return Kind::Total;
        return values.size() == 1 || (named == 0 && hoursText(row).isEmpty()) ? Kind::Title : Kind::Course;
    }

    /// Saved as CSV, a merged cell leaves blanks under its value.
    void decideOnBlanks(Role role) {
        const auto isBlank = [&](int row) { return cell(row, role).isEmpty(); };
        if (!columns_->positions.contains(role) || courseRows_.empty() || isBlank(courseRows_.front()) || isFetExport_)
            return;
        const auto blanks = std::ranges::count_if(courseRows_, isBlank);
        if (blanks == 0)
            return;
        const int column = columns_->positions.at(role);
        const bool isLeftmost =
            std::ranges::none_of(columns_->positions, [&](const auto& other) { return other.second < column; });
        const bool looksMerged =
            role == Role::Subject || (isLeftmost && blanks >= 2 && blanks * 5 >= countOf(courseRows_));
        const QString text =
            Text::tr("Column %1 has %n empty cell(s), the first in row %2", nullptr, static_cast<int>(blanks))
                .arg(columnLetters(column))
                .arg(*std::ranges::find_if(courseRows_, isBlank) + 1);
        if (asker_.ask({"blank " + columnLetters(column),
                        text,
                        {Text::tr("they are empty"), Text::tr("they repeat the cell above")},
                        looksMerged ? 1 : 0}) == 1)
            fromAbove_[role] = QString();
    }

    void complain(int row, Role role, const QString& cause) {
        at(row).faults.append(Text::tr("Row %1, column %2: %3.")
                                  .arg(QString::number(row + 1), columnLetters(columns_->positions.at(role)), cause));
    }

    /// Empty for a cell that holds a spreadsheet's error.
    QString valueOf(int row, Role role) {
        QString value = cell(row, role);
        if (isSpreadsheetError(value)) {
            complain(row, role, Text::tr("\"%1\" is an error or a formula, not a value").arg(value));
            return {};
        }
        if (parseIsoDate(value))
            complain(
                row, role,
                Text::tr("\"%1\" is a date, which the spreadsheet may have made from a name such as 1-2").arg(value));
        if (const auto above = fromAbove_.find(role); above != fromAbove_.end())
            value = above->second = value.isEmpty() ? above->second : value;
        return value;
    }

    QStringList namesIn(int row, Role role, const QString& ifNone = {}) {
        const QString value = valueOf(row, role);
        if (cell(row, role).isEmpty() && value.isEmpty() && !ifNone.isEmpty() && columns_->positions.contains(role))
            complain(row, role, ifNone);
        return isFetExport_ ? value.split('+', Qt::SkipEmptyParts) : splitter_.split(role, value, row);
    }

    std::optional<std::vector<int>> lengthsIn(int row, Role role) {
        try {
            return cell(row, role).isEmpty() ? std::nullopt : std::optional(parseLessonPattern(cell(row, role)));
        } catch (const SchoolError& error) {
            complain(row, role, error.message());
            return std::nullopt;
        }
    }

    std::optional<std::vector<int>> lengthsOf(int row) {
        const auto sum = [](const std::vector<int>& lengths) {
            return std::accumulate(lengths.begin(), lengths.end(), 0);
        };
        const std::optional<std::vector<int>> hours = lengthsIn(row, Role::Hours);
        const std::optional<std::vector<int>> pattern = lengthsIn(row, Role::Pattern);
        if (hoursText(row).isEmpty())
            complain(row, columns_->positions.contains(Role::Hours) ? Role::Hours : Role::Pattern,
                     Text::tr("there are no hours; the course is kept without lessons"));
        if (hours && pattern && sum(*hours) != sum(*pattern))
            complain(row, Role::Pattern,
                     Text::tr("the pattern adds up to %1 periods and the hours say %2; the pattern is used")
                         .arg(sum(*pattern))
                         .arg(sum(*hours)));
        // FET leaves the split blank for an activity that is one block.
        if (isFetExport_ && hours && !hours->empty() && !pattern && sum(*hours) <= limits::periods)
            return std::vector{sum(*hours)};
        return pattern ? pattern : hours;
    }

    void readCourse(int row) {
        LoadCourse& course = at(row).course;
        course.subject = valueOf(row, Role::Subject).simplified();
        if (course.subject.isEmpty()) {
            course.subject = Text::tr("Unknown subject");
            complain(row, Role::Subject,
                     Text::tr("there is no subject; the course is kept as \"%1\"").arg(course.subject));
        }
        course.classes = namesIn(row, Role::Class, Text::tr("there is no class; the course is kept without one"));
        course.teachers = namesIn(row, Role::Teacher, Text::tr("there is no teacher; the course is kept without one"));
        course.rooms = namesIn(row, Role::Room);
        course.tags = namesIn(row, Role::Tags);
        course.lengths = lengthsOf(row);
        course.notes = cell(row, Role::Notes);
        if (course.classes.size() > 1 && !cell(row, Role::Class).contains('+'))
            course.eachClassApart =
                asker_.ask({"joint",
                            Text::tr("Row %1 is the first with several classes (%2)")
                                .arg(row + 1)
                                .arg(listInWords(course.classes)),
                            {Text::tr("they are taught together"), Text::tr("each has a course of its own")}}) == 1;
    }

    const Rows* rows_;
    const Columns* columns_;
    Asker asker_;
    NameSplitter splitter_;
    bool isFetExport_;
    std::vector<int> courseRows_;
    /// The last value of each column whose blanks repeat it.
    std::map<Role, QString> fromAbove_;
    LoadReading reading_;
};

} // namespace

QStringList LoadReading::faults() const {
    QStringList all;
    for (const LoadRow& row : rows)
        all += row.faults;
    return all;
}

LoadReading readLoads(const Rows& rows, const Columns& columns, const Answers& answers, const School& school) {
    if (!columns.isUsable())
        throw SchoolError(Text::tr("columns for the subject and the hours were not found"));
    return LoadReader(rows, columns, answers, school).take();
}

} // namespace orario::sheets
