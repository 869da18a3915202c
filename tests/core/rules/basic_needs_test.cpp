#include "core/model/limits.h"
#include "tests/support/small_school.h"

#include <gmock/gmock.h>

namespace orario::test {
namespace {

using testing::ElementsAre;

TEST(BasicNeeds, TeachersClassesAndRoomsClash) {
    SmallSchool school;
    school.lesson(at(mon, 1), {.length = 2});
    school.lesson(at(mon, 2), {.classes = {french}});
    school.lesson(at(tue, 1), {.teachers = {birch}, .classes = {twoB}});
    school.lesson(at(tue, 1), {.classes = {german}, .subject = art});
    school.lesson(at(wed, 1), {.classes = {french}, .room = lab});
    school.lesson(at(wed, 1), {.teachers = {birch}, .classes = {german}, .room = lab});
    EXPECT_EQ(school.cost(), hard(3));
    EXPECT_THAT(school.problems(),
                testing::UnorderedElementsAre(
                    "Ash has 2 lessons at once on Mon 2: Maths 1A (Ash) and Maths French (Ash)",
                    "German has 2 lessons at once on Tue 1: Maths 2B (Birch) and Art German (Ash)",
                    "Lab has 2 lessons at once on Wed 1: Maths French (Ash) and Maths German (Birch)"));
}

TEST(BasicNeeds, ALessonThatRunsPastTheDayIsUnplacedAndAnInactiveOneIsNot) {
    SmallSchool school;
    school.lesson(at(mon, 6), {.length = 2});
    school.course({1}).lessons[0].active = false;
    const Assessment assessment = assess(school);
    EXPECT_EQ(assessment.unplaced, 1);
    EXPECT_EQ(assessment.lessons, 1);
    EXPECT_EQ(assessment.periods, 2);
    EXPECT_THAT(school.problems(), ElementsAre("A lesson of Maths 1A (Ash) is not placed"));
}

TEST(BasicNeeds, BreaksAndFixedHoursHoldEvenAgainstALock) {
    SmallSchool school;
    school.week.breaks = {at(mon, 2)};
    school.placement(school.lesson(at(mon, 1), {.length = 2})).timeLocked = true;
    EXPECT_THAT(school.problems(), ElementsAre("A lesson of Maths 1A (Ash) falls in a break"));
    school.week.breaks.clear();
    school.courses[0].lessons[0].fixedStart = at(tue, 1);
    EXPECT_THAT(school.problems(), ElementsAre("A lesson of Maths 1A (Ash) is not at its fixed hour"));
}

TEST(BasicNeeds, ARoomHasTheFeaturesAndTheSeats) {
    SmallSchool school;
    school.features.push_back({{.id = {1}, .name = "Sink"}});
    school.rooms[2].features = {{1}};
    school.rooms[2].capacity = 20;
    school.classes[0].size = 21;
    const LessonId lesson = school.lesson(at(mon, 1), {.room = room1});
    school.courses[0].roomFeatures = {{1}};
    EXPECT_THAT(school.problems(), ElementsAre("A lesson of Maths 1A (Ash) does not have the room that it needs"));
    school.placement(lesson).room = lab;
    EXPECT_THAT(school.problems(), ElementsAre("A lesson of Maths 1A (Ash) is in a room that is too small"));
    school.courses[0].students = 20;
    EXPECT_EQ(school.cost(), noCost);
}

TEST(BasicNeeds, ASuiteTakesARoomFromEachSet) {
    SmallSchool school;
    school.rooms[3].suite = {{room1, room2}, {lab}};
    const LessonId lesson = school.lesson(at(mon, 1), {.room = field});
    school.placement(lesson).suiteRooms = {room1, room2};
    EXPECT_THAT(school.problems(),
                ElementsAre("A lesson of Maths 1A (Ash) does not have one room from each set of its suite"));
    school.placement(lesson).suiteRooms = {room2, lab};
    EXPECT_EQ(school.cost(), noCost);
    school.lesson(at(mon, 1), {.teachers = {birch}, .classes = {twoB}, .room = lab});
    EXPECT_EQ(school.cost(), hard(1));
}

TEST(BasicNeeds, AChosenTeacherIsQualifiedAndTheSameThroughout) {
    SmallSchool school;
    school.course({1, 1}, {.teachers = {}}).anyQualifiedTeacher = true;
    school.placement({1}) = {.start = at(mon, 1), .teacher = ash};
    school.placement({2}) = {.start = at(tue, 1), .teacher = birch};
    EXPECT_THAT(school.problems(), ElementsAre("No teacher is qualified for Maths 1A"));
    school.teachers[0].subjects = {maths};
    EXPECT_THAT(school.problems(), ElementsAre("A lesson of Maths 1A is not placed"));
    school.teachers[1].subjects = {maths};
    EXPECT_THAT(school.problems(), ElementsAre("The lessons of Maths 1A have different teachers"));
    school.placement({2}).teacher = ash;
    EXPECT_EQ(school.cost(), noCost);
    school.must(RuleKind::Availability, only(ash), {arg::times({at(tue, 1)})});
    EXPECT_EQ(school.cost(), hard(1));
}

TEST(WishWeights, FactorsAndRankMultiply) {
    SmallSchool school;
    school.lesson(at(mon, 1));
    school.wishes = {.teaching = 2, .organisation = 3, .personal = 5};
    school.teachers[0].rank = 1.5;
    Rule& rule = school.wish(RuleKind::DayOff, only(ash), {arg::day(mon)}, 0.5);
    EXPECT_EQ(school.cost(), soft(1));
    rule.group = WishGroup::Organisation;
    EXPECT_EQ(school.cost(), soft(1.5));
    rule.group = WishGroup::Personal;
    EXPECT_EQ(school.cost(), soft(3.75));
    rule.enabled = false;
    EXPECT_EQ(school.cost(), noCost);
}

TEST(WishWeights, AskingForMoreEarnsNoMore) {
    SmallSchool school;
    school.wishes.normalisePersonal = true;
    school.lesson(at(mon, 1), {.length = 2});
    school.wish(RuleKind::DayOff, only(ash), {arg::day(mon)}, 6).group = WishGroup::Personal;
    EXPECT_EQ(school.cost(), soft(1));
    school.wish(RuleKind::Availability, only(ash), {arg::times({at(mon, 1), at(mon, 2)})}).group = WishGroup::Personal;
    EXPECT_EQ(school.cost(), soft(1));
    school.placement({1}).start = at(mon, 3);
    EXPECT_EQ(school.cost(), soft(0.75));
}

TEST(CostRange, TheDearestWishesAreChargedLessRatherThanOverflow) {
    SmallSchool school;
    school.wishes.teaching = limits::weight;
    school.lesson(at(mon, 1));
    school.wish(RuleKind::DayOff, only(ash), {arg::day(mon)}, limits::weight);
    EXPECT_EQ(school.cost(), soft(1e6));
    for (int copy = 0; copy < 10; ++copy)
        school.wish(RuleKind::Hours, only(ash), {arg::min(limits::number), arg::per(Per::Week)}, limits::weight);
    const Assessment assessment = assess(school);
    EXPECT_NEAR(assessment.cost.points(), 1e12 * 10 / 11, 1e8);
    EXPECT_EQ(assessment.violations.back().cost, soft(1e6));
}

TEST(CostRange, ASumOverPairsStopsAtABillion) {
    SmallSchool school;
    for (int lesson = 0; lesson < 70; ++lesson)
        school.lesson(at(mon, 1), {.teachers = {}, .classes = {}});
    school.must(RuleKind::Spread, LessonFilter{}, {arg::min(limits::number)});
    EXPECT_EQ(school.cost(), hard(1'000'000'000));
}

TEST(WishWeights, AClassPaysOnceForEachCohort) {
    SmallSchool school;
    school.lesson(at(mon, 1), {.length = 3, .classes = {twoB}});
    school.wish(RuleKind::Hours, Selection<SchoolClass>{.all = true}, {arg::max(2)});
    EXPECT_EQ(school.cost(), soft(2));
    EXPECT_THAT(school.problems(), ElementsAre("Not met on Mon: “2B has at most 2 periods a day”"));
}

} // namespace
} // namespace orario::test
