#include "core/explain/describing.h"
#include "core/jobs/explain_job.h"
#include "core/rules/families/order.h"
#include "core/rules/families/together.h"
#include "tests/support/impossible_schools.h"

#include <gtest/gtest.h>

namespace orario::test {
namespace {

QString reasonFor(const School& school) {
    // Only a broken test reaches this limit.
    const std::vector<explain::Finding> causes = explainSchool(school, {.seconds = 100}).causes;
    EXPECT_EQ(causes.size(), 1);
    return causes.at(0).reason();
}

/// Two courses of three lessons, whose first lessons must start together.
SmallSchool startingTogether(const LessonSketch& one, const LessonSketch& other, SmallSchool school = {}) {
    const LessonId first = school.course({1, 1, 1}, one).lessons.front().id;
    const LessonId second = school.course({1, 1, 1}, other).lessons.front().id;
    school.must(RuleKind::Together, group({first, second}), {arg::same(Same::Time)});
    return school;
}

TEST(Clashes, OfLessonsThatStartTogetherNameWhatTheyShare) {
    EXPECT_EQ(
        reasonFor(startingTogether({}, {.classes = {twoB}, .subject = art})),
        "A lesson of Maths 1A (Ash) and one of Art 2B (Ash) would have to overlap, but Ash cannot teach both at once");
    EXPECT_EQ(reasonFor(startingTogether({}, {.teachers = {birch}, .subject = art})),
              "A lesson of Maths 1A (Ash) and one of Art 1A (Birch) would have to overlap, but 1A cannot attend both "
              "at once");
    EXPECT_EQ(reasonFor(startingTogether({}, {})), "Two lessons of Maths 1A (Ash) would have to overlap, but Ash "
                                                   "cannot teach both at once, and 1A cannot attend both at once");

    SmallSchool school = startingTogether({}, {.teachers = {birch}, .classes = {twoB}});
    school.courses[0].rooms = school.courses[1].rooms = {lab};
    EXPECT_EQ(reasonFor(school), "A lesson of Maths 1A (Ash) and one of Maths 2B (Birch) would have to overlap, but "
                                 "Lab cannot hold both at once");
}

TEST(Clashes, NameAClassAsItsCoursesDo) {
    SmallSchool divided;
    divided.course({1}, {.teachers = {cedar}, .classes = {german}});
    const auto clashOf = [&](ClassId one, ClassId other) {
        return reasonFor(startingTogether({.classes = {one}}, {.teachers = {birch}, .classes = {other}}, divided))
            .section(", but ", 1);
    };
    EXPECT_EQ(clashOf(twoB, twoB), "2B cannot attend both at once");
    EXPECT_EQ(clashOf(twoB, french), "French cannot attend both at once");

    constexpr ClassId band{5};
    constexpr ClassId choir{6};
    divided.classes.push_back({{.id = band, .name = "Band"}});
    divided.classes.push_back({{.id = choir, .name = "Choir"}});
    divided.classes[1].divisions.push_back({.parts = {band, choir}});
    EXPECT_EQ(clashOf(french, band), "a student who is in French and in Band cannot attend both at once");
}

TEST(Clashes, OfATeacherWhomTheSolverPicks) {
    SmallSchool school = startingTogether({}, {.teachers = {}, .classes = {twoB}});
    school.courses[1].anyQualifiedTeacher = true;
    school.teachers[0].subjects = {maths};
    EXPECT_EQ(
        reasonFor(school),
        "A lesson of Maths 1A (Ash) and one of Maths 2B would have to overlap, but Ash cannot teach both at once");
}

TEST(Clashes, OfTooFewRoomsForABlock) {
    SmallSchool school;
    const std::vector lessons{school.lesson({}), school.lesson({}, {.teachers = {birch}, .classes = {french}}),
                              school.lesson({}, {.teachers = {cedar}, .classes = {german}})};
    for (Course& course : school.courses)
        course.rooms = {room1, lab};
    school.must(RuleKind::Together, group(lessons), {arg::same(Same::Time)});
    EXPECT_EQ(reasonFor(school),
              "Some lessons of Maths 1A (Ash), Maths French (Birch) and Maths German (Cedar) would have "
              "to overlap, but Lab and Room 1 can each hold only one lesson at a time");
}

TEST(Clashes, OfALockAndAFixedHour) {
    SmallSchool school;
    school.course({1, 1}).lessons[0].fixedStart = at(mon, 1);
    school.placement(school.lesson(at(mon, 1), {.classes = {twoB}})).timeLocked = true;
    EXPECT_EQ(reasonFor(school), "A lesson of Maths 1A (Ash) and one of Maths 2B (Ash) would have to overlap, but Ash "
                                 "cannot teach both at once");
}

TEST(Clashes, OfAnOrderThatLeadsOntoAnotherLesson) {
    SmallSchool school;
    const LessonId first = school.lesson(at(mon, 1));
    const LessonId second = school.lesson({}, {.teachers = {birch}, .subject = art});
    const LessonId inTheWay = school.lesson(at(mon, 2), {.teachers = {birch}, .classes = {twoB}});
    school.placement(first).timeLocked = school.placement(inTheWay).timeLocked = true;
    school.must(RuleKind::Order, group({first, second}), {arg::sequence(Sequence::DirectlyBefore)});
    EXPECT_EQ(reasonFor(school), "A lesson of Art 1A (Birch) and one of Maths 2B (Birch) would have to overlap, but "
                                 "Birch cannot teach both at once");
}

TEST(Clashes, OfManyLessonsNameOnlyThePeople) {
    EXPECT_EQ(reasonFor(overloadedTeacher()),
              "Ash has 9 lessons and is in for 8 periods. Ash cannot teach two lessons at once");
    EXPECT_EQ(reasonFor(tooFewTeachers()).section(". ", 1),
              "Ash and Birch can each teach only one lesson at a time, and 1A, 2B and 3C can each attend only one "
              "lesson at a time");

    SmallSchool school;
    school.course(std::vector(11, 1));
    school.must(RuleKind::Hours, only(ash), {arg::min(4), arg::max(4)});
    EXPECT_EQ(reasonFor(school),
              "The rules and courses of Ash exclude each other, since Ash cannot teach two lessons at once");
}

TEST(Clashes, AreNotBlamedForRulesThatContradictEachOther) {
    SmallSchool school;
    const std::vector<LessonId> lessons = lessonIdsOf(school.course({1, 1}));
    school.must(RuleKind::Together, group(lessons), {arg::same(Same::Day)});
    school.must(RuleKind::Spread, group(lessons), {arg::min(1)});
    EXPECT_EQ(reasonFor(school), "The rules and courses of Ash exclude each other");
}

TEST(Clashes, ThatThereWasNoTimeToTraceAreStatedInGeneral) {
    const School school = startingTogether({}, {.classes = {twoB}});
    const explain::DemandModel model(school);
    const explain::Proof proof{.demands = model.musts(),
                               .clashes = explain::clashesBehind(model, model.musts(), [] { return true; })};
    EXPECT_EQ(explain::findingOf(proof, model).headline,
              "The rules and courses of Ash exclude each other, given that no "
              "teacher, class or room can have two lessons at once");
}

} // namespace
} // namespace orario::test
