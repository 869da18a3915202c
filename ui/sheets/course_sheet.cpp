#include "core/editing/lesson_pattern.h"
#include "core/model/labels.h"
#include "core/model/queries.h"
#include "core/rules/wording.h"
#include "ui/sheets/columns.h"

namespace orario::ui {
namespace {

using Courses = SheetOf<Course>;

QString anyTeacherWords() {
    return "* " + Text::tr("any qualified teacher");
}

SubjectId subjectNamed(School& school, const QString& text) {
    if (text.trimmed().isEmpty())
        throw SchoolError(Text::tr("a course needs a subject"));
    return findOrAdd<Subject>(school, text);
}

RowId addCourse(School& school, const QString& subject) {
    school.courses.push_back({.id = nextId(school.courses),
                              .subject = subjectNamed(school, subject),
                              .lessons = {{.id = nextLessonId(school)}}});
    return {school.courses.back().id.value};
}

QString teacherNames(const Document& document, const Course& course) {
    return joinNames(document.index().names(course.teachers) +
                     (course.anyQualifiedTeacher ? QStringList{anyTeacherWords()} : QStringList()));
}

void writeTeachers(School& school, Course& course, const QString& text) {
    QStringList names =
        splitNames(text, [&](const QString& name) { return findNamed<Teacher>(school, name).has_value(); });
    course.anyQualifiedTeacher = names.removeIf([](const QString& name) { return name.startsWith('*'); }) > 0;
    course.teachers = findOrAddAll<Teacher>(school, names);
}

template <class Item>
QString firstOverload(const Document& document, const std::vector<Id<Item>>& ids,
                      const std::map<Id<Item>, Load>& loads) {
    const auto over = std::ranges::find_if(ids, [&](Id<Item> id) { return loads.at(id).isOver(); });
    return over == ids.end() ? QString() : overloadOf(document.index()[*over].name, loads.at(*over));
}

QString teacherWarning(const Document& document, const Course& course) {
    if (course.anyQualifiedTeacher && candidateTeachers(course, document.school()).empty())
        return Text::tr("No teacher is qualified for %1. Add it to a teacher on the Teachers page.")
            .arg(document.index()[course.subject].name);
    if (course.teachers.empty() && !course.anyQualifiedTeacher)
        return Text::tr("This course has no teacher.");
    return firstOverload(document, course.teachers, document.loads().teachers);
}

QString classWarning(const Document& document, const Course& course) {
    return course.classes.empty() && course.kind == CourseKind::Teaching
               ? Text::tr("This course has no class. If it is a duty, set its kind.")
               : firstOverload(document, course.classes, document.loads().classes);
}

QString lessonWarning(const Document& document, const Course& course) {
    const auto isTooLong = [&](const Lesson& lesson) {
        return lesson.length > countOf(document.school().week.periods);
    };
    if (std::ranges::any_of(course.lessons, isTooLong))
        return Text::tr("A lesson is longer than the day.");
    return course.lessons.empty() ? Text::tr("This course has no lessons.") : QString();
}

void writeLessons(School& school, Course& course, const QString& text) {
    LessonId freeId = nextLessonId(school);
    setLessonLengths(course, text.trimmed().isEmpty() ? std::vector<int>() : parseLessonPattern(text), freeId);
}

void writeRooms(School& school, Course& course, const QString& text) {
    QStringList rooms;
    QStringList features;
    for (const QString& name : splitNames(text, [&](const QString& known) {
             return findNamed<Room>(school, known) || findNamed<Feature>(school, known);
         }))
        (findNamed<Feature>(school, name) && !findNamed<Room>(school, name) ? features : rooms).append(name);
    course.rooms = findOrAddAll<Room>(school, rooms);
    course.roomFeatures = findOrAddAll<Feature>(school, features);
}

QString roomWarning(const Document& document, const Course& course) {
    const std::optional<std::vector<RoomId>> rooms = neededRooms(course, document.school());
    const int students = studentCount(course, document.index());
    const auto fits = [&](RoomId room) { return document.index()[room].capacity.value_or(students) >= students; };
    if (!rooms || std::ranges::any_of(*rooms, fits))
        return {};
    return rooms->empty() ? Text::tr("No room has all that this course asks for.")
                          : Text::tr("No such room seats %n student(s).", nullptr, students);
}

QStringList kindNames() {
    QStringList names;
    for (int kind = 0; kind <= static_cast<int>(CourseKind::OtherDuty); ++kind)
        names.append(kindName(static_cast<CourseKind>(kind)));
    return names;
}

QStringList slotNames(const School& school) {
    QStringList names;
    for (const Day& day : school.week.days)
        for (const Period& period : school.week.periods)
            names.append(describeTime(day, period));
    return names;
}

/// The fixed time of each lesson in order. A dash holds the place of a free lesson that comes before a fixed one.
QString fixedHoursOf(const Document& document, const Course& course) {
    QStringList hours;
    for (const Lesson& lesson : course.lessons)
        hours.append(lesson.fixedStart ? describe(*lesson.fixedStart, document.index()) : QStringLiteral("-"));
    while (!hours.isEmpty() && hours.last() == u"-")
        hours.removeLast();
    return joinNames(hours);
}

void writeFixedHours(School& school, Course& course, const QString& text) {
    const QStringList names = slotNames(school);
    const QStringList hours = splitNames(text, [&](const QString& name) { return names.contains(name); });
    if (hours.size() > std::ssize(course.lessons))
        throw SchoolError(Text::tr("the course has only %n lesson(s)", nullptr, countOf(course.lessons)));
    for (qsizetype position = 0; Lesson & lesson : course.lessons) {
        const QString hour = hours.value(position++, "-");
        const auto found = std::ranges::find_if(names, [&](const QString& name) { return isSameName(name, hour); });
        if (found == names.end() && hour != u"-")
            throw SchoolError(Text::tr("\"%1\" is not a day and a period, such as %2").arg(hour, names.front()));
        lesson.fixedStart =
            found == names.end()
                ? std::nullopt
                : std::optional(otherSlots(school.week, {}).at(static_cast<std::size_t>(found - names.begin())));
    }
}

QStringList useOptions() {
    return {Text::tr("Yes"), Text::tr("No")};
}

QString useOf(const Document& /*document*/, const Course& course) {
    const auto active = std::ranges::count(course.lessons, true, &Lesson::active);
    if (active > 0 && active < std::ssize(course.lessons))
        return Text::tr("Partly");
    return useOptions().at(active == 0 && !course.lessons.empty() ? 1 : 0);
}

void writeUse(School& /*school*/, Course& course, const QString& text) {
    for (Lesson& lesson : course.lessons)
        lesson.active = text.trimmed().isEmpty() || parseOption(text, useOptions()) == 0;
}

QString runningLoads(const Document& document, const Course& course) {
    QStringList loads;
    for (const ClassId id : course.classes)
        loads.append(
            Text::tr("%1: %2 periods").arg(document.index()[id].name, describeLoad(document.loads().classes.at(id))));
    for (const TeacherId id : course.teachers) {
        const Teacher& teacher = document.index()[id];
        const QString load =
            Text::tr("%1: %2 periods").arg(teacher.name, describeLoad(document.loads().teachers.at(id)));
        loads.append(teacher.targetLoad ? Text::tr("%1, target %2").arg(load, QString::number(*teacher.targetLoad))
                                        : load);
    }
    constexpr int mostShown = 6;
    return loads.mid(0, mostShown).join(Text::tr(" · ", "between the parts of a status line"));
}

} // namespace

SheetSpec coursesSheet() {
    Courses sheet(Text::tr("Courses"),
                  Text::tr("A course is a subject that a class has with a teacher. Type a subject and press Tab, paste "
                           "rows from a spreadsheet, or use File › Import a spreadsheet."),
                  Text::tr("Add a course…"));
    sheet.spec().add = addCourse;
    sheet.spec().name = Courses::byRow(
        [](const Document& document, const Course& course) { return describe(course, document.index()); });
    sheet.spec().ownKind = Chosen::Courses;
    sheet.spec().detail = Courses::byRow(runningLoads);
    sheet
        .column(
            Text::tr("Subject"), 18, {},
            [](const Document& document, const Course& course) { return document.index()[course.subject].name; },
            [](School& school, Course& course, const QString& text) { course.subject = subjectNamed(school, text); })
        .suggestions = allNames<Subject>;
    sheet.list(Text::tr("Classes"), 13, Text::tr("Several, such as 1A, 1B, are taught together"), &Course::classes)
        .warning = Courses::byRow(classWarning);

    SheetColumn& teachers =
        sheet.column(Text::tr("Teachers"), 20,
                     Text::tr("Several teach together. Type * to let the solver pick any qualified teacher."),
                     teacherNames, writeTeachers);
    teachers.suggestions = [](const School& school) { return allNames<Teacher>(school) << anyTeacherWords(); };
    teachers.warning = Courses::byRow(teacherWarning);
    sheet
        .column(
            Text::tr("Lessons"), 12, Text::tr("4 is four single periods, 2+1+1 has a double, and 1×2 is one double"),
            [](const Document&, const Course& course) { return lessonPatternOf(course); }, writeLessons)
        .warning = Courses::byRow(lessonWarning);

    SheetColumn& rooms = sheet.column(
        Text::tr("Room"), 16,
        Text::tr("Rooms to choose from, or features that the room needs. Leave it empty for the home room."),
        [](const Document& document, const Course& course) {
            return joinNames(document.index().names(course.rooms) + document.index().names(course.roomFeatures));
        },
        writeRooms);
    rooms.suggestions = [](const School& school) { return allNames<Room>(school) + allNames<Feature>(school); };
    rooms.warning = Courses::byRow(roomWarning);
    sheet.column(Text::tr("Periods"), 7, Text::tr("Each week"),
                 [](const Document&, const Course& course) { return QString::number(periodsOf(course)); });
    sheet
        .column(
            Text::tr("Kind"), 11, Text::tr("Teaching, or a duty such as standby"),
            [](const Document&, const Course& course) { return kindName(course.kind); },
            [](School&, Course& course, const QString& text) {
                course.kind = static_cast<CourseKind>(text.trimmed().isEmpty() ? 0 : parseOption(text, kindNames()));
            })
        .suggestions = [](const School&) { return kindNames(); };
    sheet
        .column(Text::tr("Fixed hours"), 12, Text::tr("Such as Mon 1, Tue 3 for the first two lessons"), fixedHoursOf,
                writeFixedHours)
        .suggestions = slotNames;
    sheet.list(Text::tr("Tags"), 8, Text::tr("Words of your own that rules can refer to"), &Course::tags);
    sheet.column(Text::tr("In use"), 6, Text::tr("No keeps the course out of the timetable"), useOf, writeUse)
        .suggestions = [](const School&) { return useOptions(); };
    sheet.comment();
    return sheet.spec();
}

} // namespace orario::ui
