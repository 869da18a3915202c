#include "tests/support/impossible_schools.h"

#include "core/rules/families/together.h"

namespace orario::test {
namespace {

constexpr TeacherId damson{4};
constexpr TeacherId bystander{5};
constexpr ClassId nineZ{6};

} // namespace

std::vector<Slot> wholeDays(const std::vector<DayId>& days) {
    std::vector<Slot> times;
    for (const DayId day : days)
        for (int period = 1; period <= 4; ++period)
            times.push_back(at(day, period));
    return times;
}

SmallSchool innocentSchool() {
    SmallSchool school;
    school.week.periods.resize(4);
    school.teachers.push_back({{.id = damson, .name = "Damson"}});
    school.teachers.push_back({{.id = bystander, .name = "Bystander"}});
    school.classes.push_back({{.id = threeC, .name = "3C"}});
    school.classes.push_back({{.id = nineZ, .name = "9Z"}});
    school.course({1, 1, 1}, {.teachers = {bystander}, .classes = {nineZ}, .subject = art});
    school.must(RuleKind::Availability, only(bystander), {arg::times(wholeDays({tue}))});
    return school;
}

SmallSchool overloadedTeacher() {
    SmallSchool school = innocentSchool();
    for (const ClassId schoolClass : {oneA, twoB, threeC})
        school.course({1, 1, 1}, {.classes = {schoolClass}});
    school.must(RuleKind::Availability, Selection<Teacher>{.ids = {ash, bystander}}, {arg::times(wholeDays({wed}))});
    return school;
}

SmallSchool oneLab() {
    SmallSchool school = innocentSchool();
    school.course({1, 1, 1}).rooms = {lab};
    school.course({1, 1}, {.teachers = {birch}, .classes = {twoB}}).rooms = {lab};
    school.must(RuleKind::Availability, Selection<Teacher>{.ids = {ash, birch}}, {arg::times(wholeDays({tue, wed}))});
    return school;
}

SmallSchool onlyTogether() {
    SmallSchool school = innocentSchool();
    const std::vector<LessonId> own = lessonIdsOf(school.course({1, 1}));
    const LessonId first = school.lesson({}, {.teachers = {birch}, .classes = {twoB}, .subject = art});
    const LessonId second = school.lesson({}, {.teachers = {cedar}, .classes = {threeC}, .subject = art});
    school.must(RuleKind::Spread, group(own), {arg::min(2)});
    school.must(RuleKind::Together, LessonGroups{{{own[0], first}, {own[1], second}}}, {arg::same(Same::Day)});
    school.must(RuleKind::Availability, Selection<Teacher>{.ids = {birch, cedar}}, {arg::times(wholeDays({wed}))});
    return school;
}

SmallSchool tooFewTeachers() {
    SmallSchool school = innocentSchool();
    for (const ClassId schoolClass : {oneA, twoB, threeC})
        for (const TeacherId teacher : {ash, birch, cedar, damson})
            school.course({1}, {.teachers = {teacher}, .classes = {schoolClass}});
    school.must(RuleKind::Availability, Selection<SchoolClass>{.ids = {oneA, twoB, threeC}},
                {arg::times(wholeDays({tue, wed}))});
    school.must(RuleKind::Availability, Selection<Teacher>{.ids = {cedar, damson}}, {arg::times({at(mon, 1)})});
    return school;
}

SmallSchool everybodyWantsWednesdayOff() {
    SmallSchool school = innocentSchool();
    for (const ClassId schoolClass : {oneA, twoB})
        for (const TeacherId teacher : {ash, birch, cedar, damson})
            school.course({1, 1, 1}, {.teachers = {teacher}, .classes = {schoolClass}});
    for (const Teacher& teacher : school.teachers)
        school.wish(RuleKind::DayOff, only(teacher.id), {arg::day(wed)}, teacher.id.value);
    return school;
}

} // namespace orario::test
