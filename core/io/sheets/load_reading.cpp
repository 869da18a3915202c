#include "core/io/sheets/load_reading.h"

#include "core/editing/lesson_pattern.h"
#include "core/io/sheets/cell_kinds.h"
#include "core/io/sheets/vocabulary.h"
#include "core/language/text.h"
#include "core/model/limits.h"
#include "core/model/lists.h"
#include "core/model/school_error.h"
#include "core/model/times.h"

#include <QRegularExpression>

#include <numeric>

namespace orario::sheets {
namespace {

int sumOf(const std::vector<int>& lengths) {
    return std::accumulate(lengths.begin(), lengths.end(), 0);
}

QString inWords(const LoadCourse& course, const QString& time) {
    QStringList lengths;
    for (const int length : course.lengths.value_or(std::vector<int>()))
        lengths.append(QString::number(length));
    QStringList parts{time,
                      course.subject,
                      course.classNames().join(" + "),
                      course.teachers.join(" + "),
                      lengths.join('+'),
                      course.rooms.join(" / "),
                      course.block};
    parts.removeAll(QString());
    return parts.join(Text::tr(" · ", "between the parts of a status line"));
}

/// What a row with several classes means.
enum class SeveralClasses : std::uint8_t { Together, EachApart, SharingTheHours };

class LoadReader {
public:
    LoadReader(const Entries& entries, bool isFromFet, NameSplitter& splitter, Asker& asker,
               std::vector<RowReading>& rows)
        : entries_(&entries.list), isFromFet_(isFromFet), splitter_(&splitter), asker_(&asker), rows_(&rows) {
        for (const Entry& entry : entries.list)
            for (const Role role : {Role::Class, Role::Teacher, Role::Room})
                splitter.see(role, entry[role]);
    }

    std::vector<TimedEntry> readTimetable() {
        std::vector<TimedEntry> timed;
        for (const Entry& entry : *entries_) {
            const std::optional<std::vector<int>> length = lengthsIn(entry, Role::Length);
            const TimedEntry& read = timed.emplace_back(TimedEntry{
                namesIn(entry), entry[Role::Day].simplified(), entry[Role::Period].simplified(), entry[Role::End],
                std::clamp(length ? sumOf(*length) : 1, 1, limits::periods), entry[Role::LessonNumber]});
            if (read.day.isEmpty() || read.period.isEmpty())
                complain(entry, read.day.isEmpty() ? Role::Day : Role::Period,
                         Text::tr("there is no time; the lesson is kept without a place"));
            rowOf(entry).entries.append(inWords(read.course, (read.day + ' ' + read.period).trimmed()));
        }
        return timed;
    }

    std::vector<LoadCourse> readCourses() {
        std::vector<std::pair<const Entry*, LoadCourse>> read;
        for (const Entry& entry : *entries_) {
            LoadCourse course = namesIn(entry);
            course.lengths = lengthsOf(entry);
            if (!read.empty() && sharesMergedHours(*read.back().first, entry))
                read.back().second.takeIn(course);
            else
                read.emplace_back(&entry, std::move(course));
        }
        const SeveralClasses likeliest = likeliestMeaningOfSeveralClasses(read);
        std::vector<LoadCourse> courses;
        for (const auto& [entry, course] : read) {
            for (const LoadCourse& each : coursesMeantBy(*entry, course, likeliest)) {
                rowOf(*entry).entries.append(inWords(each, {}));
                courses.push_back(each);
            }
        }
        return courses;
    }

private:
    RowReading& rowOf(const Entry& entry) { return (*rows_)[static_cast<std::size_t>(entry.row)]; }
    void complain(const Entry& entry, Role role, const QString& cause) {
        rowOf(entry).complain(entry.fields.at(role), cause);
    }

    /// Empty for a cell that holds a spreadsheet's error.
    QString valueOf(const Entry& entry, Role role) {
        QString value = entry[role];
        if (isSpreadsheetError(value)) {
            complain(entry, role, Text::tr("\"%1\" is an error or a formula, not a value").arg(value));
            return {};
        }
        if (parseIsoDate(value))
            complain(
                entry, role,
                Text::tr("\"%1\" is a date, which the spreadsheet may have made from a name such as 1-2").arg(value));
        return value;
    }

    /// The cell of `role` holds names of the kind `kind`.
    QStringList listIn(const Entry& entry, Role role, Role kind, const QString& ifNone = {}) {
        static const QRegularExpression fetSeparator(R"(\||\+(?!\+|$))");
        if (!entry.fields.contains(role))
            return {};
        if (entry[role].isEmpty() && !ifNone.isEmpty())
            complain(entry, role, ifNone);
        const QString value = valueOf(entry, role);
        return isFromFet_ ? value.split(fetSeparator, Qt::SkipEmptyParts) : splitter_->split(kind, value, entry.row);
    }

    std::vector<Students> studentsIn(const Entry& entry) {
        static const QRegularExpression separator(R"(\s*[,;+/&]\s*)");
        const QString group = valueOf(entry, Role::Group).simplified();
        const QStringList sections = valueOf(entry, Role::Section).split(separator);
        std::vector<Students> students;
        for (const QString& name :
             listIn(entry, Role::Class, Role::Class, Text::tr("there is no class; the course is kept without one")))
            for (const QString& section : sections)
                students.push_back(
                    {(name + ' ' + section).simplified(), means(group, Meaning::All) ? QString() : group});
        return students;
    }

    LoadCourse namesIn(const Entry& entry) {
        LoadCourse course{.subject = valueOf(entry, Role::Subject).simplified()};
        if (course.subject.isEmpty()) {
            course.subject = Text::tr("Unknown subject");
            if (entry.fields.contains(Role::Subject))
                complain(entry, Role::Subject,
                         Text::tr("there is no subject; the course is kept as \"%1\"").arg(course.subject));
        }
        course.students = studentsIn(entry);
        course.teachers = listIn(entry, Role::Teacher, Role::Teacher,
                                 Text::tr("there is no teacher; the course is kept without one"));
        if (course.teachers.size() == 1)
            course.teachers.first() = (course.teachers.first() + ' ' + entry[Role::FirstName]).simplified();
        course.teachers += listIn(entry, Role::CoTeacher, Role::Teacher);
        course.rooms = listIn(entry, Role::Room, Role::Room);
        course.homeRooms = listIn(entry, Role::HomeRoom, Role::Room);
        course.tags = listIn(entry, Role::Tags, Role::Tags);
        course.block = valueOf(entry, Role::Block).simplified();
        course.notes = entry[Role::Notes];
        return course;
    }

    std::optional<std::vector<int>> lengthsIn(const Entry& entry, Role role) {
        static const QRegularExpression noMinutes(R"((?<=\d) ?[hH] ?00$)");
        try {
            return entry[role].isEmpty() ? std::nullopt
                                         : std::optional(parseLessonPattern(entry[role].remove(noMinutes)));
        } catch (const SchoolError& error) {
            complain(entry, role, error.message());
            return std::nullopt;
        }
    }

    std::optional<std::vector<int>> lengthsOf(const Entry& entry) {
        const std::optional<std::vector<int>> hours = lengthsIn(entry, Role::Hours);
        const std::optional<std::vector<int>> pattern = lengthsIn(entry, Role::Pattern);
        if (entry[Role::Hours].isEmpty() && entry[Role::Pattern].isEmpty())
            complain(entry, entry.fields.contains(Role::Hours) ? Role::Hours : Role::Pattern,
                     Text::tr("there are no hours; the course is kept without lessons"));
        if (hours && pattern && sumOf(*hours) != sumOf(*pattern))
            complain(entry, Role::Pattern,
                     Text::tr("the pattern adds up to %1 periods and the hours say %2; the pattern is used")
                         .arg(sumOf(*pattern))
                         .arg(sumOf(*hours)));
        // FET leaves the split blank for an activity that is one block, or repeats its length there.
        if (isFromFet_ && hours && !hours->empty() && !entry[Role::Pattern].contains('+') &&
            sumOf(*hours) <= limits::periods && (!pattern || pattern == hours))
            return std::vector{sumOf(*hours)};
        return pattern ? pattern : hours;
    }

    bool sharesMergedHours(const Entry& first, const Entry& second) {
        if (!first.fields.contains(Role::Hours) || first[Role::Subject] != second[Role::Subject] ||
            first[Role::Group] != second[Role::Group])
            return false;
        const Field& one = first.fields.at(Role::Hours);
        const Field& other = second.fields.at(Role::Hours);
        // Entries of one row share its cell of hours without any merging, and so do the parts of one cell.
        const bool isOneCell =
            one.row == other.row && one.column == other.column &&
            (first.row != second.row || (first[Role::Class] != second[Role::Class] && !isKeyCell(first)));
        return isOneCell &&
               asker_->ask({"merged hours",
                            Text::tr("The hours in row %1, column %2 are merged across several courses")
                                .arg(QString::number(one.row + 1), columnLetters(one.column)),
                            {Text::tr("they are one course, and count once"), Text::tr("they count for each")}}) == 0;
    }

    /// Whether the hours stand in a column of their own, to the left of the class's.
    static bool isKeyCell(const Entry& entry) {
        return entry.fields.contains(Role::Class) &&
               entry.fields.at(Role::Hours).column != entry.fields.at(Role::Class).column;
    }

    /// False where the classes came together by + or by merged cells, which leaves no doubt.
    static bool listsClasses(const Entry& entry, const LoadCourse& course) {
        const QString typed = entry[Role::Class] + entry[Role::Section];
        return course.students.size() > 1 && entry[Role::Group].isEmpty() && course.block.isEmpty() &&
               !typed.contains('+') && !typed.contains('|') &&
               QString(typed).remove(' ') != QString(course.students.front().schoolClass).remove(' ');
    }

    /// Joint lessons are the exception in a school, so a sheet that is full of them lists each teacher's classes.
    static SeveralClasses
    likeliestMeaningOfSeveralClasses(const std::vector<std::pair<const Entry*, LoadCourse>>& read) {
        constexpr int mostHoursOfOneCourse = 8;
        int several = 0;
        int longest = 0;
        bool divide = true;
        for (const auto& [entry, course] : read) {
            if (!listsClasses(*entry, course))
                continue;
            const int hours = sumOf(course.lengths.value_or(std::vector<int>()));
            ++several;
            longest = std::max(longest, hours);
            divide = divide && hours % countOf(course.students) == 0;
        }
        if (several < 2 || several * 5 < countOf(read) * 2)
            return SeveralClasses::Together;
        return divide && longest > mostHoursOfOneCourse ? SeveralClasses::SharingTheHours : SeveralClasses::EachApart;
    }

    std::vector<LoadCourse> coursesMeantBy(const Entry& entry, const LoadCourse& course, SeveralClasses likeliest) {
        if (!listsClasses(entry, course))
            return {course};
        const auto meaning = static_cast<SeveralClasses>(
            asker_->ask({"joint",
                         Text::tr("Row %1 is the first with several classes (%2)")
                             .arg(entry.row + 1)
                             .arg(listInWords(course.classNames())),
                         {Text::tr("they are taught together"), Text::tr("each has a course of its own"),
                          Text::tr("each has a course of its own, and the hours are those of all")},
                         static_cast<int>(likeliest)}));
        if (meaning == SeveralClasses::Together)
            return {course};
        std::vector<LoadCourse> courses(course.students.size(), course);
        for (std::size_t position = 0; position < courses.size(); ++position) {
            courses[position].students = {course.students[position]};
            if (meaning == SeveralClasses::SharingTheHours && course.lengths) {
                const auto hours = static_cast<std::size_t>(sumOf(*course.lengths));
                courses[position].lengths = std::vector((hours + courses.size() - 1 - position) / courses.size(), 1);
            }
        }
        return courses;
    }

    const std::vector<Entry>* entries_;
    bool isFromFet_;
    NameSplitter* splitter_;
    Asker* asker_;
    std::vector<RowReading>* rows_;
};

} // namespace

void RowReading::complain(const Field& field, const QString& cause) {
    const QString fault =
        Text::tr("Row %1, column %2: %3.").arg(QString::number(field.row + 1), columnLetters(field.column), cause);
    if (!faults.contains(fault))
        faults.append(fault);
}

LoadReading readLoads(const Entries& entries, bool isTimetable, bool isFromFet, NameSplitter& splitter, Asker& asker,
                      std::vector<RowReading>& rows) {
    LoadReader reader(entries, isFromFet, splitter, asker, rows);
    return isTimetable ? LoadReading{.timed = reader.readTimetable()} : LoadReading{.courses = reader.readCourses()};
}

} // namespace orario::sheets
