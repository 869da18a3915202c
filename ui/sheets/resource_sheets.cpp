#include "core/model/limits.h"
#include "core/rules/families/day_off.h"
#include "ui/sheets/columns.h"

#include <QLocale>

namespace orario::ui {
namespace {

QStringList dayOffOptions(const School& school) {
    return allNames<Day>(school) << Text::tr("Any", "day");
}

QString dayOffOf(const Document& document, const Teacher& teacher) {
    const Rule* rule = dayOffRuleOf(document.school(), teacher.id);
    if (rule == nullptr)
        return {};
    return rule->arguments[arg::day] ? document.index()[*rule->arguments[arg::day]].name
                                     : dayOffOptions(document.school()).last();
}

void writeDayOff(School& school, Teacher& teacher, const QString& text) {
    const bool wished = !text.trimmed().isEmpty();
    const auto option = static_cast<std::size_t>(wished ? parseOption(text, dayOffOptions(school)) : 0);
    setDayOff(school, teacher.id, wished,
              option < school.week.days.size() ? std::optional(school.week.days[option].id) : std::nullopt);
}

void writeRank(School& /*school*/, Teacher& teacher, const QString& text) {
    bool isNumber = true;
    teacher.rank = text.trimmed().isEmpty()
                       ? 1
                       : QString(text).replace(QLocale().decimalPoint(), ".").replace(',', '.').toDouble(&isNumber);
    if (!isNumber || std::isnan(teacher.rank) || teacher.rank < 0 || teacher.rank > limits::weight)
        throw SchoolError(
            Text::tr("\"%1\" is not a number from 0 to %2").arg(text.trimmed(), QString::number(limits::weight)));
}

QString againstTarget(const Document& document, const Teacher& teacher) {
    const int difference = document.loads().teachers.at(teacher.id).taken - teacher.targetLoad.value_or(0);
    if (!teacher.targetLoad || difference == 0)
        return teacher.targetLoad ? Text::tr("on target") : QString();
    return difference > 0 ? Text::tr("%1 over").arg(difference) : Text::tr("%1 short").arg(-difference);
}

QString divisionsOf(const Document& document, const SchoolClass& schoolClass) {
    QStringList divisions;
    for (const Division& division : schoolClass.divisions) {
        QStringList parts = document.index().names(division.parts);
        for (QString& part : parts)
            part = part.startsWith(schoolClass.name + ' ') ? part.mid(schoolClass.name.size() + 1) : part;
        divisions.append(parts.join(" / "));
    }
    return divisions.join("; ");
}

/// "Gym + Pool / Lake" is the gym, and one of the other two.
QString suiteOf(const Document& document, const Room& room) {
    QStringList sets;
    for (const std::vector<RoomId>& set : room.suite)
        sets.append(document.index().names(set).join(" / "));
    return sets.join(" + ");
}

void writeSuite(School& school, Room& room, const QString& text) {
    room.suite.clear();
    for (const QString& set :
         splitNames(text, [&](const QString& name) { return findNamed<Room>(school, name).has_value(); })) {
        std::vector<RoomId>& members = room.suite.emplace_back();
        for (const QString& name :
             findNamed<Room>(school, set) ? QStringList{set} : set.split(set.contains(" / ") ? " / " : "/")) {
            const std::optional<RoomId> member = findNamed<Room>(school, name);
            if (!member)
                throw SchoolError(Text::tr("there is no room \"%1\"").arg(name.trimmed()));
            members.push_back(*member);
        }
    }
}

} // namespace

SheetSpec teachersSheet() {
    SheetOf<Teacher> sheet(
        Text::tr("Teachers"),
        Text::tr("Type or paste the teachers' names. Or go straight to Courses: new names typed there are added here."),
        Text::tr("Add a teacher…"));
    sheet.name(16);
    sheet.list(Text::tr("Qualified for"), 16,
               Text::tr("The subjects that the teacher can take in a course for any qualified teacher"),
               &Teacher::subjects);
    sheet.count(Text::tr("Target"), Text::tr("The periods a week that the teacher should have"), &Teacher::targetLoad);
    sheet
        .column(Text::tr("Day off"), 8, Text::tr("The day that the teacher wishes to have free, or Any"), dayOffOf,
                writeDayOff)
        .suggestions = dayOffOptions;
    sheet.column(
        Text::tr("Rank"), 5, Text::tr("Multiplies the teacher's personal wishes: 2 makes them count double"),
        [](const Document&, const Teacher& teacher) { return QLocale().toString(teacher.rank); }, writeRank);
    sheet.homeRoom();
    sheet.load(Text::tr("Periods of lessons, of those in which the teacher is available"), &Loads::teachers);
    sheet.column(Text::tr("To target"), 8, Text::tr("The load against the target"), againstTarget).warning =
        SheetOf<Teacher>::byRow([](const Document& document, const Teacher& teacher) {
            const int taken = document.loads().teachers.at(teacher.id).taken;
            return taken > teacher.targetLoad.value_or(taken)
                       ? Text::tr("%1 has %n period(s), more than the target.", nullptr, taken).arg(teacher.name)
                       : QString();
        });
    sheet.comment();
    return sheet.spec();
}

SheetSpec classesSheet() {
    SheetOf<SchoolClass> sheet(
        Text::tr("Classes"),
        Text::tr(
            "Type or paste the names of the classes. Use Divide where a class splits into groups for some subjects."),
        Text::tr("Add a class…"));
    sheet.spec().ownKind = Chosen::Classes;
    sheet.name();
    sheet.column(
        Text::tr("Students"), 8, Text::tr("Keeps the class out of rooms that are too small"),
        [](const Document&, const SchoolClass& schoolClass) {
            return schoolClass.size == 0 ? QString() : QString::number(schoolClass.size);
        },
        [](School&, SchoolClass& schoolClass, const QString& text) {
            schoolClass.size = parseCount(text).value_or(0);
        });
    sheet.homeRoom();
    sheet.code();
    sheet.load(Text::tr("Periods of lessons for its busiest students, of those that their week has"), &Loads::classes);
    sheet.column(Text::tr("Divided into"), 28,
                 Text::tr("Use Divide to add parts, and delete their rows to remove them"), divisionsOf);
    sheet.comment();
    return sheet.spec();
}

SheetSpec roomsSheet() {
    SheetOf<Room> sheet(
        Text::tr("Rooms"),
        Text::tr("Rooms are optional. List those that lessons compete for, such as a gym or a laboratory."),
        Text::tr("Add a room…"));
    sheet.name(16);
    sheet.count(Text::tr("Seats"), Text::tr("Leave it empty for no limit"), &Room::capacity);
    sheet.list(Text::tr("Features"), 16, Text::tr("Such as Computers. A course can ask for any room with a feature."),
               &Room::features);
    sheet
        .column(
            Text::tr("Building"), 13, {},
            [](const Document& document, const Room& room) {
                return room.building ? document.index()[*room.building].name : QString();
            },
            [](School& school, Room& room, const QString& text) {
                room.building =
                    text.trimmed().isEmpty() ? std::nullopt : std::optional(findOrAdd<Building>(school, text));
            })
        .suggestions = allNames<Building>;
    sheet
        .column(Text::tr("Made of"), 16,
                Text::tr("For lessons that need several rooms at once: Gym + Pool / Lake takes the gym and one of the "
                         "other two"),
                suiteOf, writeSuite)
        .suggestions = allNames<Room>;
    sheet.load(Text::tr("Periods that the timetable has here, of those in which the room is available"), &Loads::rooms);
    sheet.comment();
    return sheet.spec();
}

SheetSpec subjectsSheet() {
    SheetOf<Subject> sheet(
        Text::tr("Subjects"),
        Text::tr("Type or paste the subjects. Or go straight to Courses: new subjects typed there are added here."),
        Text::tr("Add a subject…"));
    sheet.name(26);
    sheet.code();
    sheet.column(Text::tr("Periods"), 8, Text::tr("In the whole school, each week"),
                 [](const Document& document, const Subject& subject) {
                     const auto found = document.loads().subjects.find(subject.id);
                     return QString::number(found == document.loads().subjects.end() ? 0 : found->second);
                 });
    sheet.comment();
    return sheet.spec();
}

} // namespace orario::ui
