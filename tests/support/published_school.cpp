#include "tests/support/published_school.h"

#include "core/editing/items.h"
#include "core/formats/files.h"
#include "core/model/class_rows.h"
#include "core/model/queries.h"
#include "core/model/times.h"
#include "tests/support/helpers.h"
#include "tests/support/small_school.h"

namespace orario::test {

QStringList awkwardNames() {
    return {"=1+1", "<b>A&B</b>", "../Oak/Yew", "Two\nlines", "O'Neil, \"Jo\"; %1", QString("محمد").repeated(10)};
}

School awkwardSchool() {
    SmallSchool school;
    school.name = "</title>&amp; School";
    school.week.breaks = {at(wed, 3)};
    school.lesson(at(mon, 1), {.length = 2, .classes = {french}, .room = lab, .tags = {sport}});
    school.lesson(at(mon, 1), {.teachers = {birch}, .classes = {german}, .subject = art});
    school.lesson(at(mon, 2), {.teachers = {cedar}, .classes = {german}, .room = room2});
    school.lesson(at(wed, 5),
                  {.length = 2, .teachers = {ash, birch}, .classes = {oneA, twoB}, .room = field, .subject = art});
    for (int period = 1; const QString& name : awkwardNames()) {
        const TeacherId id = nextId(school.teachers);
        school.teachers.push_back({{id, name}});
        school.lesson(at(tue, period++), {.teachers = {id}, .room = room1});
    }
    return std::move(static_cast<School&>(school));
}

const School& solvedSecondary() {
    static const School school = solved(loadSchool(samplePath("secondary")).school, untilFeasible(5'000'000));
    return school;
}

School withTerm(School school) {
    for (int hour = 8; Period & period : school.week.periods) {
        period.start = ClockTime{hour * 60};
        period.end = ClockTime{(hour++ * 60) + 50};
    }
    const auto date = [](const char* text) { return *parseIsoDate(text); };
    school.publishing = {.termStart = date("2026-09-15"),
                         .termEnd = date("2027-04-12"),
                         .holidays = {{"Fair", date("2026-09-16"), date("2026-09-16")},
                                      {"Winter", date("2026-12-22"), date("2027-01-05")}},
                         .timeZone = "Europe/Rome",
                         .calendars = Audience::everyone(),
                         .calendarId = "a school"};
    return school;
}

std::vector<Holder> holdersOf(const School& school) {
    const SchoolIndex index(school);
    const ClassRows rows(index);
    std::vector<Holder> holders;
    holders.reserve(school.teachers.size() + rows.classes().size() + school.rooms.size());
    for (const Teacher& teacher : school.teachers)
        holders.push_back({teacher.id, teacher.name});
    for (const ClassId id : rows.classes())
        holders.push_back({id, index[id].name});
    for (const Room& room : school.rooms)
        if (room.suite.empty())
            holders.push_back({room.id, room.name});
    return holders;
}

std::map<publishing::Time, std::vector<LessonId>> lessonsOf(const SchoolIndex& index, const publishing::Owner& owner) {
    const Cohorts cohorts(index);
    std::map<publishing::Time, std::vector<LessonId>> lessons;
    for (const auto& [id, placement] : index.school().timetable().placements) {
        const Course& course = index.courseOf(id);
        bool has = false;
        if (const auto* teacher = std::get_if<TeacherId>(&owner))
            has = contains(teachersOf(course, placement), *teacher);
        else if (const auto* room = std::get_if<RoomId>(&owner))
            has = contains(roomsOf(placement), *room);
        else
            has = std::ranges::any_of(
                course.classes, [&](ClassId one) { return cohorts.shareStudents(one, std::get<ClassId>(owner)); });
        for (int offset = 0; has && placement.start && offset < index[id].length; ++offset)
            lessons[{index.position(placement.start->day), index.position(placement.start->period) + offset}].push_back(
                id);
    }
    return lessons;
}

} // namespace orario::test
