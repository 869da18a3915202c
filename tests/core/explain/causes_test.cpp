#include "core/advice/verdict.h"
#include "core/explain/feasibility_check.h"
#include "core/explain/remedies/remedies.h"
#include "core/formats/files.h"
#include "core/jobs/explain_job.h"
#include "core/model/lists.h"
#include "tests/support/helpers.h"
#include "tests/support/impossible_schools.h"

#include <gmock/gmock.h>

namespace orario::test {
namespace {

using explain::Explanation;
using explain::Finding;
using testing::ElementsAre;
using testing::UnorderedElementsAre;

/// A limit that only a broken test reaches.
constexpr double ampleSeconds = 100;

Explanation explained(const School& school) {
    return explainSchool(school, {.seconds = ampleSeconds});
}

std::vector<QString> instantHeadlines(const School& school) {
    std::vector<QString> headlines;
    for (const Finding& cause : explainSchool(school, {}).causes)
        headlines.push_back(cause.headline);
    return headlines;
}

std::vector<QString> linesOf(const Finding& cause) {
    std::vector<QString> lines;
    lines.reserve(cause.items.size());
    for (const explain::Item& item : cause.items)
        lines.push_back(item.text);
    return lines;
}

TEST(InstantChecks, CountLoads) {
    EXPECT_THAT(instantHeadlines(overloadedTeacher()), ElementsAre("Ash has 9 lessons and is in for 8 periods"));
    EXPECT_THAT(instantHeadlines(oneLab()),
                ElementsAre("Lab must hold 5 lessons, for which only 4 periods can be used"));

    SmallSchool school = innocentSchool();
    school.course({2, 2, 2, 2}, {.classes = {twoB}});
    school.course({2, 2, 1}, {.teachers = {birch}, .classes = {french}});
    EXPECT_THAT(instantHeadlines(school), ElementsAre("French has 13 periods of lessons and is in for 12 periods"));
}

TEST(InstantChecks, CountLimitsOnHoursAndDays) {
    SmallSchool school = innocentSchool();
    school.course({1, 1, 1, 1, 1});
    school.must(RuleKind::Hours, only(ash), {arg::max(2)});
    EXPECT_THAT(instantHeadlines(school), ElementsAre());
    school.must(RuleKind::DayOff, only(ash));
    EXPECT_THAT(instantHeadlines(school),
                ElementsAre("Ash has 5 lessons under limits on hours or days that allow only 4 periods"));
}

TEST(InstantChecks, FindALessonWithoutTimeRoomOrTeacher) {
    SmallSchool school = innocentSchool();
    school.course({5});
    school.course({1}, {.teachers = {birch}, .classes = {twoB}}).rooms = {lab};
    school.rooms[2].capacity = 10;
    school.classes[1].size = 20;
    school.course({1}, {.teachers = {}, .classes = {threeC}}).anyQualifiedTeacher = true;
    EXPECT_THAT(instantHeadlines(school), ElementsAre("A lesson of Maths 1A (Ash) has no possible time",
                                                      "A lesson of Maths 2B (Birch) has no possible room",
                                                      "No teacher is qualified for Maths 3C"));
}

TEST(InstantChecks, CountDaysForASpread) {
    SmallSchool school = innocentSchool();
    school.must(RuleKind::Spread, only(school.course({1, 1, 1}).id), {arg::min(1)});
    EXPECT_THAT(instantHeadlines(school), ElementsAre());
    school.must(RuleKind::DayOff, only(ash), {arg::day(tue)});
    EXPECT_THAT(instantHeadlines(school),
                ElementsAre("Maths 1A (Ash) has 3 lessons to spread over 2 days, where at most 2 can go"));
}

TEST(InstantChecks, MatchAcrossResources) {
    EXPECT_THAT(
        instantHeadlines(tooFewTeachers()),
        ElementsAre("In Mon 1, 1A, 2B and 3C must have 3 periods of lessons, but Ash and Birch can teach only 2 then"));

    SmallSchool school = innocentSchool();
    school.teachers[0].subjects = school.teachers[1].subjects = {maths};
    for (const ClassId schoolClass : {oneA, twoB, threeC})
        school.course(std::vector(9, 1), {.teachers = {}, .classes = {schoolClass}}).anyQualifiedTeacher = true;
    EXPECT_THAT(instantHeadlines(school),
                ElementsAre("Ash and Birch must teach 27 lessons, for which only 24 periods can be used"));
}

TEST(InstantChecks, MatchOverAPeriodOfEveryDay) {
    SmallSchool school = everybodyWantsWednesdayOff();
    school.must(RuleKind::DaysUsed, Selection<Teacher>{.all = true}, {arg::max(1), arg::from(PeriodId{4})});
    EXPECT_THAT(instantHeadlines(school),
                ElementsAre("In period 4 of every day, 1A and 2B must have 6 periods of lessons, but Ash, Birch, Cedar "
                            "and Damson can teach only 4 then"));
}

TEST(Causes, ALoadThatDoesNotDivideIntoDays) {
    SmallSchool school;
    school.course(std::vector(11, 1));
    school.must(RuleKind::Hours, only(ash), {arg::min(4), arg::max(4)});
    const Explanation explanation = explained(school);
    ASSERT_EQ(explanation.causes.size(), 1);
    EXPECT_THAT(linesOf(explanation.causes[0]),
                ElementsAre("Ash has exactly 4 periods on each day that is not free", "Maths 1A (Ash) has 11 lessons"));
}

TEST(Causes, AConflictInCombinationIsAMinimalSet) {
    EXPECT_THAT(instantHeadlines(onlyTogether()), ElementsAre());
    const Explanation explanation = explained(onlyTogether());
    ASSERT_EQ(explanation.causes.size(), 1);
    EXPECT_EQ(explanation.causes[0].headline, "The rules and courses of Ash, Birch and Cedar exclude each other");
    EXPECT_THAT(linesOf(explanation.causes[0]),
                UnorderedElementsAre("Birch has no lessons in all of Wed", "Cedar has no lessons in all of Wed",
                                     "Lessons of Maths 1A (Ash) are at least 2 days apart",
                                     "Lessons of Maths 1A (Ash) and Art 2B (Birch) are on the same day",
                                     "Lessons of Maths 1A (Ash) and Art 3C (Cedar) are on the same day",
                                     "Maths 1A (Ash) has 2 lessons", "Art 2B (Birch) has 1 lesson",
                                     "Art 3C (Cedar) has 1 lesson"));
}

TEST(Causes, AnOrderIsGivenAsItsRuleHasIt) {
    SmallSchool school;
    const LessonId one = school.lesson({});
    const LessonId other = school.lesson({}, {.subject = art});
    school.must(RuleKind::Order, LessonGroups{{{one, other}}});
    school.must(RuleKind::Order, LessonGroups{{{other, one}}});
    EXPECT_THAT(linesOf(explained(school).causes.at(0)),
                testing::IsSupersetOf({"Lessons of Maths 1A (Ash) and Art 1A (Ash) come in this order",
                                       "Lessons of Art 1A (Ash) and Maths 1A (Ash) come in this order"}));
}

SmallSchool lockedOntoAFixedHour() {
    SmallSchool school = innocentSchool();
    school.course({1}).lessons[0].fixedStart = at(mon, 1);
    school.placement(school.lesson(at(mon, 1), {.classes = {twoB}})).timeLocked = true;
    return school;
}

TEST(Causes, SpareTheBystanderAndGoWithAnyRemedy) {
    for (const SmallSchool& school :
         {overloadedTeacher(), oneLab(), onlyTogether(), tooFewTeachers(), lockedOntoAFixedHour()}) {
        const Explanation explanation = explained(school);
        ASSERT_EQ(explanation.causes.size(), 1);
        const Finding& cause = explanation.causes.front();
        EXPECT_TRUE(cause.minimal);
        EXPECT_FALSE(cause.text().contains("Bystander") || cause.text().contains("9Z")) << cause.text().toStdString();
        for (const explain::Item& item : cause.items) {
            EXPECT_FALSE(item.remedies.empty());
            for (const explain::Remedy& remedy : item.remedies) {
                School mended = school;
                explain::applyRemedy(remedy, mended);
                EXPECT_EQ(explained(mended).possible, true) << item.text.toStdString();
            }
        }
    }
}

TEST(Causes, ARemedyLeavesTheRuleToTheOthers) {
    School school = overloadedTeacher();
    explain::applyRemedy(explained(school).causes.at(0).items.at(0).remedies.at(0), school);
    ASSERT_EQ(school.rules.size(), 3);
    EXPECT_TRUE(school.rules[1].isMust());
    EXPECT_EQ(school.rules[1].scope, Scope(only(school.teachers.back().id)));
    EXPECT_FALSE(school.rules[2].isMust());
    EXPECT_EQ(school.rules[2].scope, Scope(only(ash)));
}

TEST(Causes, ARuleThatFailsForManyIsOneItem) {
    SmallSchool school = innocentSchool();
    school.rules.clear();
    for (const Teacher& teacher : school.teachers)
        school.course({1, 1}, {.teachers = {teacher.id}});
    school.must(RuleKind::Availability, Selection<Teacher>{.all = true},
                {arg::times({at(mon, 1), at(tue, 1), at(wed, 1)})});
    const explain::Item item = explained(school).causes.at(0).items.at(0);
    EXPECT_EQ(item.text, "Each of Ash, Birch, Cedar and 2 more has no lessons in period 1 of every day");
    explain::applyRemedy(item.remedies.at(0), school);
    ASSERT_EQ(school.rules.size(), 1);
    EXPECT_FALSE(school.rules[0].isMust());
}

TEST(Causes, AnEarlierCauseIsFoundAgainWithoutASearch) {
    const std::vector<Finding> earlier = explained(onlyTogether()).causes;
    EXPECT_EQ(explainSchool(onlyTogether(), {.earlier = earlier}).possible, false);
}

TEST(Causes, ACancelledCheckClaimsNothing) {
    const School school = onlyTogether();
    explain::FeasibilityCheck check(school, [] { return true; });
    check.count();
    check.prove(ampleSeconds);
    check.investigate(ampleSeconds, [] {});
    EXPECT_EQ(check.explanation().possible, std::nullopt);
}

TEST(Causes, WithoutAProofTheFailuresAreRanked) {
    SmallSchool school = innocentSchool();
    school.must(RuleKind::Spread, only(school.course({1, 1, 1, 1}).id), {arg::min(1)});
    explain::FeasibilityCheck check(school, [] { return false; });
    for (const std::uint64_t seed : {1, 2, 3}) {
        SolveJob job(school, repeatable(5000, "auto", seed));
        job.waitForEnd(-1);
        check.learnFrom(job.run().best());
    }
    const Explanation explanation = check.explanation();
    EXPECT_EQ(explanation.summary(), "No timetable was found, and no proof that none can exist.");
    const explain::Ranking& ranking = explanation.ranking;
    ASSERT_TRUE(ranking.rules.size() == 1 && ranking.people.size() == 1 && ranking.courses.size() == 1);
    EXPECT_EQ(ranking.rules[0].item.text, "Lessons of Maths 1A (Ash) are on different days");
    EXPECT_EQ(ranking.frequencyOf(ranking.rules[0]), "in 3 of 3 attempts");
    EXPECT_EQ(ranking.people[0].item.text, "Ash");
    EXPECT_EQ(ranking.courses[0].item.text, "Maths 1A (Ash)");
}

TEST(Causes, OfRealSchools) {
    for (const char* name : {"FET-5-official/Brazil/3/ACHILES-MANHA.fet", "FET-5-official/Brazil/2/EEBLJ-Diurno.fet"}) {
        const QString path = fetExample(name);
        if (path.isEmpty())
            GTEST_SKIP() << "fet-data is not installed";
        const Explanation explanation = explained(loadSchool(path).school);
        ASSERT_EQ(explanation.possible, false);
        EXPECT_TRUE(explanation.causes.front().minimal);
    }
}

TEST(Causes, AnImpossibleRunEndsWithALessonUnplacedRatherThanAClash) {
    SolveJob job(overloadedTeacher(), repeatable(20'000));
    job.waitForEnd(-1);
    job.conclude();
    EXPECT_EQ(job.outlook().causes.size(), 1);
    School school = overloadedTeacher();
    school.timetable() = job.best().timetable;
    const Assessment assessment = assess(school);
    EXPECT_EQ(assessment.cost, hard(1));
    EXPECT_EQ(assessment.unplaced, 1);
    EXPECT_EQ(job.best().assessment.unplaced, 1);
}

} // namespace
} // namespace orario::test
