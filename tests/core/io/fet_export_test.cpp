#include "core/formats/files.h"
#include "core/io/fet/fet_format.h"
#include "core/model/cohorts.h"
#include "core/model/times.h"
#include "core/rules/families/allowed_rooms.h"
#include "core/rules/wording.h"
#include "tests/support/helpers.h"
#include "tests/support/random_school.h"

#include <QDirIterator>

#include <gmock/gmock.h>

namespace orario::test {
namespace {

School throughFet(const School& school) {
    return readFet(writeFet(school).bytes).school;
}

TEST(FetExport, ReportsWhatFetCannotExpress) {
    SmallSchool school;
    school.course({1, 1});
    school.wish(RuleKind::Gaps, only(ash), {arg::max(1)}, 0.5);
    school.must(RuleKind::Doubles, only(school.courses[0].id), {arg::min(1)});
    school.must(RuleKind::Hours, only(ash), {arg::max(1), arg::from(PeriodId{5})});
    EXPECT_EQ(
        writeFet(school).omitted,
        (QStringList{
            "FET cannot express this wish: Ash has at most 1 gap a day.",
            "FET cannot express this must: Lessons of Maths 1A (Ash) make two periods in a row on at least 1 day.",
            "Only a FET newer than 6.8.5 follows this rule: Ash has at most 1 period a day in periods 5 to 6."}));
    EXPECT_EQ(throughFet(school).rules.size(), 1U);
}

TEST(FetExport, SaysThatTheTermIsLeftOut) {
    SmallSchool school;
    school.publishing.termStart = parseIsoDate("2026-09-14");
    EXPECT_EQ(writeFet(school).omitted, QStringList{"The term's dates and holidays are left out."});
}

TEST(FetExport, HeavyWishesStayWishes) {
    SmallSchool school;
    school.wish(RuleKind::Hours, only(ash), {arg::max(1)}, 4);
    school.wish(RuleKind::Hours, only(ash), {arg::max(2)}, 2);
    const School again = throughFet(school);
    EXPECT_EQ(again.rules[0].weight, Weight{0.95});
    EXPECT_EQ(again.rules[1].weight, Weight{0.475});
}

TEST(FetExport, EqualNamesAreToldApart) {
    SmallSchool school;
    school.teachers[1].name = "Ash";
    school.lesson(at(mon, 1), {.teachers = {birch}});
    const School again = throughFet(school);
    EXPECT_EQ(again.teachers[1].name, "Ash (2)");
    EXPECT_EQ(again.courses[0].teachers, std::vector{birch});
}

std::vector<QString> rulesThroughFet(const School& school) {
    const School again = throughFet(school);
    std::vector<QString> sentences;
    sentences.reserve(again.rules.size());
    for (const Rule& rule : again.rules)
        sentences.push_back(sentenceOf(rule, SchoolIndex(again)));
    return sentences;
}

TEST(FetExport, BoundsOutsideTheRangeOfFetAreLeftOutOrLowered) {
    SmallSchool school;
    school.must(RuleKind::Hours, only(ash), {arg::min(1), arg::max(4)});
    school.must(RuleKind::DaysUsed, only(ash), {arg::max(5)});
    school.must(RuleKind::Rest, only(ash), {arg::min(8)});
    EXPECT_THAT(writeFet(school).omitted,
                testing::ElementsAre("FET refuses this rule, which every timetable meets, so it is left out: Ash has "
                                     "at least 1 period on each day that is not free.",
                                     "FET refuses this rule, which every timetable meets, so it is left out: Ash has "
                                     "lessons on at most 5 days a week.",
                                     testing::ResultOf([](const QString& line) { return line.toStdString(); },
                                                       testing::StartsWith("FET takes no number above 6"))));
    const School again = throughFet(school);
    ASSERT_EQ(again.rules.size(), 2U);
    EXPECT_EQ(again.rules[0].arguments[arg::max], 4);
    EXPECT_EQ(again.rules[1].arguments[arg::min], 6);
}

TEST(FetExport, TheLightestOfThreeLimitsIsLeftOutForWhoeverHasThemAll) {
    SmallSchool school;
    school.wish(RuleKind::Hours, Selection<Teacher>{.all = true}, {arg::max(2)}, 0.5);
    school.wish(RuleKind::Hours, only(ash), {arg::max(3)}, 0.9);
    school.must(RuleKind::Hours, only(ash), {arg::max(4)});
    EXPECT_EQ(writeFet(school).omitted, QStringList{"FET takes only two such limits for one person, so this one is "
                                                    "left out: Ash has at most 2 periods a day."});
    EXPECT_THAT(rulesThroughFet(school),
                testing::ElementsAre("Each of Birch and Cedar has at most 2 periods a day",
                                     "Ash has at most 3 periods a day", "Ash has at most 4 periods a day"));
}

TEST(FetExport, AnItemThatIsListedTwiceIsWrittenOnce) {
    SmallSchool school;
    school.course({1, 1}, {.teachers = {birch, birch}});
    school.must(RuleKind::Spread, group({{1}, {2}, {2}}), {arg::max(1)});
    const Written written = writeFet(school);
    EXPECT_EQ(written.omitted, QStringList{"Where a list names the same item twice, it is written once."});
    EXPECT_EQ(written.bytes.count("<Teacher>Birch"), 2);
    EXPECT_EQ(written.bytes.count("<Activity_Id>"), 2);
}

TEST(FetExport, SaysThatFetExemptsThoseWithoutTheTagFromADailyMinimum) {
    SmallSchool school;
    school.course({1, 1, 1}, {.tags = {sport}});
    Rule& rule = school.must(RuleKind::Hours, only(ash), {arg::min(1), arg::evenIfEmpty(true), arg::tag(sport)});
    EXPECT_EQ(writeFet(school).omitted, QStringList());
    rule.scope = only(birch);
    EXPECT_THAT(writeFet(school).omitted.join(' ').toStdString(), testing::StartsWith("FET does not apply this rule"));
}

TEST(FetExport, HomeRoomsOfOnePersonBecomeOneRule) {
    SmallSchool school;
    school.wish(RuleKind::AllowedRooms, only(ash), {arg::rooms({field})}, 0.5);
    school.must(RuleKind::AllowedRooms, only(ash), {arg::rooms({room1, room2})});
    school.must(RuleKind::AllowedRooms, only(ash), {arg::rooms({room2, lab})});
    EXPECT_EQ(writeFet(school).omitted.size(), 2);
    EXPECT_THAT(rulesThroughFet(school), testing::ElementsAre("Ash has Room 2 as home room"));
}

TEST(FetExport, AHomeRoomThatFetRefusesIsKeptForTheLessonsThatNeedIt) {
    SmallSchool school;
    school.rooms[0].capacity = 20;
    Course& large = school.course({1});
    large.students = 60;
    large.rooms = {field};
    school.course({1}, {.subject = art});
    school.must(RuleKind::AllowedRooms, only(ash), {arg::rooms({room1})});
    EXPECT_EQ(writeFet(school).omitted.size(), 1);
    EXPECT_THAT(rulesThroughFet(school), testing::ElementsAre("Lessons of Art 1A (Ash) are held in Room 1",
                                                              "Lessons of Maths 1A (Ash) are held in Field"));
}

TEST(FetExport, AWishToSpreadIsLeftOutWhereADayNeedsThreeLessons) {
    SmallSchool school;
    school.course({1, 1, 1});
    school.course({1, 1, 1}, {.teachers = {birch}});
    school.wish(RuleKind::Spread, Selection<Course>{.all = true}, {arg::min(1)}, 0.5);
    school.must(RuleKind::DaysUsed, only(ash), {arg::max(1)});
    EXPECT_THAT(writeFet(school).omitted.last().toStdString(),
                testing::HasSubstr("left out: Lessons of Maths 1A (Ash)"));
    EXPECT_TRUE(throughFet(school).rules[0].scope == Scope(only(CourseId{2})));
}

TEST(FetExport, ClassesDividedInSeveralWaysKeepTheirClashes) {
    const SmallSchool school = RandomSchools(seededDraw(1)).rich();
    const School again = throughFet(school);
    const SchoolIndex index(school);
    const SchoolIndex indexAgain(again);
    const auto idAgain = [&](const SchoolClass& schoolClass) {
        return std::ranges::find(again.classes, schoolClass.name, &SchoolClass::name)->id;
    };
    for (const SchoolClass& one : school.classes)
        for (const SchoolClass& other : school.classes)
            EXPECT_EQ(Cohorts(indexAgain).shareStudents(idAgain(one), idAgain(other)),
                      Cohorts(index).shareStudents(one.id, other.id));
}

/// Whatever is left out of a rule must be reported. Home rooms are not compared, since an exported room is locked.
TEST(FetExport, ARuleThatIsNotReportedKeepsItsMeaning) {
    int compared = 0;
    for (std::uint64_t seed = 0; seed < 1500; ++seed) {
        RandomSchools schools(seededDraw(seed));
        SmallSchool school = schools.plain();
        school.timetable() = solved(school, repeatable(100, "auto", seed)).timetable();
        schools.addRule(school, families()[seed % families().size()]);
        Rule& rule = school.rules.back();
        if (rule.weight)
            rule.weight = Weight{0.5};
        const Written written = writeFet(school);
        if (!written.omitted.isEmpty() ||
            (rule.kind == RuleKind::AllowedRooms && coverageOf(rule.scope) != Covers::Lessons))
            continue;
        ++compared;
        const engine::Cost again = assess(readFet(written.bytes).school).cost;
        EXPECT_EQ(again.feasible(), school.cost().feasible()) << "seed " << seed;
        if (again.feasible()) {
            EXPECT_EQ(again, school.cost()) << "seed " << seed;
        }
    }
    EXPECT_GT(compared, 500);
}

TEST(FetExport, EveryExampleOfFetSurvivesTheRoundTrip) {
    if (fetExample("").isEmpty())
        GTEST_SKIP() << "fet-data is not installed";
    int count = 0;
    for (const char* folder : {"FET-5-official", "FET-6-official"}) {
        for (QDirIterator files(fetExample(folder), {"*.fet"}, QDir::Files, QDirIterator::Subdirectories);
             files.hasNext(); ++count) {
            SCOPED_TRACE(files.next().toStdString());
            const Loaded loaded = loadSchool(files.filePath());
            EXPECT_EQ(loaded.ignored, QStringList());
            const Format native = formats().front();
            const Written written = writeFet(native.read(native.write(loaded.school, {}).bytes, {}).school);
            EXPECT_EQ(written.omitted, QStringList());

            // Two timetables that break many rules: every rule must charge for them as it did before.
            School again = readFet(written.bytes).school;
            for (std::uint64_t seed = 1; seed <= 2; ++seed) {
                School bare = loaded.school;
                std::erase_if(bare.rules, [](const Rule& rule) { return rule.kind != RuleKind::AllowedRooms; });
                School original = loaded.school;
                original.timetable() = again.timetable() = solved(bare, repeatable(0, "auto", seed)).timetable();
                EXPECT_EQ(assess(again).cost, assess(original).cost);
            }
        }
    }
    EXPECT_GE(count, 139);
}

} // namespace
} // namespace orario::test
