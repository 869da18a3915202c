#include "core/io/sheets/load_import.h"

#include "core/advice/loads.h"
#include "core/editing/items.h"
#include "core/editing/lesson_pattern.h"
#include "core/editing/new_school.h"
#include "core/editing/removal.h"
#include "core/language/text.h"
#include "core/model/limits.h"
#include "core/model/school_error.h"
#include "core/model/validation.h"

#include <set>

namespace orario::sheets {
namespace {

class CourseAdder {
public:
    explicit CourseAdder(School& school)
        : school_(&school),
          freeCourse_(nextId(school.courses)),
          freeLesson_(nextLessonId(school)),
          subjects_(school.subjects),
          classes_(school.classes),
          teachers_(school.teachers),
          rooms_(school.rooms),
          tags_(school.tags) {
        for (std::size_t position = 0; const Course& course : school.courses)
            unmatched_[{course.subject, sortedSet(course.classes)}].push_back(position++);
    }

    void add(const LoadCourse& row, const QStringList& classes) {
        const Course read{.subject = subjects_.findOrAdd(row.subject),
                          .tags = tags_.findOrAddAll(row.tags),
                          .classes = classes_.findOrAddAll(classes),
                          .teachers = teachers_.findOrAddAll(row.teachers),
                          .rooms = rooms_.findOrAddAll(row.rooms)};
        Course& course = courseFor(read);
        if (!read.teachers.empty()) {
            course.teachers = read.teachers;
            course.anyQualifiedTeacher = false;
        }
        if (!read.rooms.empty())
            course.rooms = read.rooms;
        if (!read.tags.empty())
            course.tags = read.tags;
        if (!row.notes.isEmpty())
            course.comment = row.notes;
        // A plain number of hours says nothing against the doubles that the course has already.
        const bool sameHours = row.lengths && countOf(*row.lengths) == periodsOf(course) &&
                               std::ranges::all_of(*row.lengths, [](int length) { return length == 1; });
        if (row.lengths && !sameHours)
            setLessonLengths(course, *row.lengths, freeLesson_);
        if (freeLesson_.value - firstLesson_.value > limits::lessons)
            throw SchoolError(Text::tr("the sheet has more than %1 lessons").arg(limits::lessons));
    }

    [[nodiscard]] int updated() const { return updated_; }

private:
    Course& courseFor(const Course& read) {
        std::vector<Course>& courses = school_->courses;
        std::vector<std::size_t>& alike = unmatched_[{read.subject, sortedSet(read.classes)}];
        auto match = std::ranges::find_if(alike, [&](std::size_t position) {
            return sortedSet(courses[position].teachers) == sortedSet(read.teachers);
        });
        // Without a class, as for duties, only the teacher tells one course from another.
        if (match == alike.end() && !read.classes.empty())
            match = alike.begin();
        if (match == alike.end())
            return courses.emplace_back(
                Course{.id = {freeCourse_.value++}, .subject = read.subject, .classes = read.classes});
        Course& known = courses[*match];
        alike.erase(match);
        ++updated_;
        return known;
    }

    School* school_;
    CourseId freeCourse_;
    LessonId freeLesson_;
    LessonId firstLesson_ = freeLesson_;
    NameIndex<std::vector<Subject>> subjects_;
    NameIndex<std::vector<SchoolClass>> classes_;
    NameIndex<std::vector<Teacher>> teachers_;
    NameIndex<std::vector<Room>> rooms_;
    NameIndex<std::vector<Tag>> tags_;
    std::map<std::pair<SubjectId, std::vector<ClassId>>, std::vector<std::size_t>> unmatched_;
    int updated_ = 0;
};

QString describeSkippedRow(LoadRow::Kind kind, int number, QStringList cells) {
    constexpr qsizetype mostShown = 60;
    cells.removeIf([](const QString& cell) { return cell.trimmed().isEmpty(); });
    cells.removeDuplicates();
    if (kind == LoadRow::Kind::Headers)
        return Text::tr("Row %1 repeats the headers, and was skipped.").arg(number);
    return (kind == LoadRow::Kind::Total ? Text::tr("Row %1 was skipped as a total: %2")
                                         : Text::tr("Row %1 was skipped as a title or remark: %2"))
        .arg(QString::number(number), cells.join(' ').simplified().left(mostShown));
}

const Sheet& sheetNamed(const Workbook& book, const QString& name) {
    if (name.isEmpty())
        return book.sheets[likeliestSheet(book)];
    QStringList names;
    for (const Sheet& sheet : book.sheets) {
        if (isSameName(sheet.name, name))
            return sheet;
        names.append(sheet.name.isEmpty() ? QString::number(names.size() + 1) : sheet.name);
    }
    if (name.toInt() < 1 || name.toInt() > names.size())
        throw SchoolError(Text::tr("there is no sheet \"%1\"; the sheets are %2").arg(name, names.join(", ")));
    return book.sheets[static_cast<std::size_t>(name.toInt() - 1)];
}

} // namespace

QStringList addLoads(School& school, const LoadReading& reading) {
    const int before = countOf(school.courses);
    CourseAdder adder(school);
    for (const LoadRow& row : reading.rows) {
        if (row.kind != LoadRow::Kind::Course)
            continue;
        if (row.course.eachClassApart)
            for (const QString& schoolClass : row.course.classes)
                adder.add(row.course, {schoolClass});
        else
            adder.add(row.course, row.course.classes);
    }
    removeDangling(school);
    QStringList done{Text::tr("%n course(s) added.", nullptr, countOf(school.courses) - before)};
    if (adder.updated() > 0)
        done.append(Text::tr("%n course(s) that the school already had brought up to date.", nullptr, adder.updated()));
    return done;
}

School schoolWithLoads(const LoadReading& reading) {
    School school = newSchool();
    addLoads(school, reading);
    lengthenDayToFit(school);
    return school;
}

void lengthenDayToFit(School& school) {
    constexpr int longestGuessedDay = 12;
    const Loads loads = loadsOf(SchoolIndex(school));
    int heaviest = 0;
    for (const auto& [id, load] : loads.classes)
        heaviest = std::max(heaviest, load.taken);
    for (const auto& [id, load] : loads.teachers)
        heaviest = std::max(heaviest, load.taken);
    const std::vector<Period>& periods = school.week.periods;
    while (countOf(periods) * countOf(school.week.days) < heaviest && periods.size() < longestGuessedDay)
        findOrAdd<Period>(school, QString::number(periods.size() + 1));
}

QStringList describeReading(const Sheet& sheet, const Columns& columns, const LoadReading& reading) {
    QStringList lines;
    std::set<int> unused;
    for (int row = 0; row < countOf(sheet.rows); ++row) {
        const QStringList& cells = sheet.rows[static_cast<std::size_t>(row)];
        const LoadRow::Kind kind = reading.rows[static_cast<std::size_t>(row)].kind;
        for (int column = 0; kind == LoadRow::Kind::Course && column < cells.size(); ++column)
            if (!cells[column].trimmed().isEmpty())
                unused.insert(column);
        if (kind != LoadRow::Kind::Course && kind != LoadRow::Kind::Blank && row != columns.headerRow)
            lines.append(describeSkippedRow(kind, row + 1, cells));
    }
    for (const auto& [role, column] : columns.positions)
        unused.erase(column);
    for (const int column : unused) {
        const QString header = columns.headerRow < 0
                                   ? QString()
                                   : sheet.rows[static_cast<std::size_t>(columns.headerRow)].value(column).simplified();
        lines.append(header.isEmpty() ? Text::tr("Column %1 was not used.").arg(columnLetters(column))
                                      : Text::tr("Column %1 (%2) was not used.").arg(columnLetters(column), header));
    }
    for (const Question& question : reading.questions)
        lines.append(Text::tr("%1. This can be read two ways, and was read as: %2.")
                         .arg(question.text, question.options[question.chosen]));
    return lines;
}

Loaded importLoads(const Workbook& book, const ImportOptions& options) {
    const Sheet& sheet = sheetNamed(book, options.sheet);
    const Columns columns = withNamedColumns(guessColumns(sheet.rows), sheet.rows, options.columns);
    if (!columns.isUsable())
        throw SchoolError(Text::tr("no headers were found for the subject and the hours; name the columns, as in "
                                   "--columns class=A,subject=B,teacher=C,hours=D"));
    Loaded loaded{options.into.value_or(School{})};
    const LoadReading reading = readLoads(sheet.rows, columns, {}, loaded.school);
    if (std::ranges::count(reading.rows, LoadRow::Kind::Course, &LoadRow::kind) == 0)
        throw SchoolError(Text::tr("the sheet has headers but no courses"));
    loaded.ignored = reading.faults();
    loaded.notes = describeReading(sheet, columns, reading);
    if (options.into)
        loaded.notes += addLoads(loaded.school, reading);
    else
        loaded.school = schoolWithLoads(reading);
    validate(loaded.school);
    if (book.sheets.size() > 1 && options.sheet.isEmpty())
        loaded.notes.prepend(
            Text::tr("Of %n sheet(s), \"%1\" was read; --sheet picks another.", nullptr, countOf(book.sheets))
                .arg(sheet.name));
    if (!book.guessedEncoding.isEmpty())
        loaded.notes.prepend(Text::tr("The text is not Unicode and was read as %1; --encoding picks another.")
                                 .arg(QString::fromLatin1(book.guessedEncoding)));
    return loaded;
}

} // namespace orario::sheets
