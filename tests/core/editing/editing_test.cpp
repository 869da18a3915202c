#include "core/advice/loads.h"
#include "core/editing/copying.h"
#include "core/editing/lesson_pattern.h"
#include "core/editing/new_school.h"
#include "core/editing/preferences.h"
#include "core/editing/removal.h"
#include "core/editing/timetable_merge.h"
#include "core/io/fet/foreign_references.h"
#include "core/rules/families/allowed_rooms.h"
#include "core/rules/family.h"
#include "core/rules/flaws.h"
#include "tests/support/helpers.h"
#include "tests/support/small_school.h"

#include <gmock/gmock.h>

namespace orario::test {
namespace {

using Lengths = std::vector<int>;

TEST(LessonPattern, ReadsWhatPeopleType) {
    for (const char* text : {"3", "3,0", "3.0", " 3 h", "3 ore", "3:00", "1+1+1", "3x1", "٣"})
        EXPECT_EQ(parseLessonPattern(text), (Lengths{1, 1, 1})) << text;
    EXPECT_EQ(parseLessonPattern("2 + 1"), (Lengths{2, 1}));
    EXPECT_EQ(parseLessonPattern("2×2+1"), (Lengths{2, 2, 1}));
    EXPECT_EQ(parseLessonPattern("1x2"), Lengths{2});
    for (const char* text : {"2,5", "-1", "two", "2+", "1+0", "1.000", "9999", "1x61", "#REF!"})
        EXPECT_NE(errorOf([&] { return parseLessonPattern(text); }), "") << text;
}

TEST(LessonPattern, AChangeKeepsTheLessonsThatItCan) {
    SmallSchool school;
    Course& course = school.course({1, 2, 1});
    LessonId freeId{10};
    setLessonLengths(course, {2, 2, 1, 1}, freeId);
    EXPECT_EQ(lessonIdsOf(course), (std::vector<LessonId>{{2}, {10}, {1}, {3}}));
    setLessonLengths(course, {3}, freeId);
    EXPECT_EQ(lessonIdsOf(course), std::vector<LessonId>{{2}});
    EXPECT_EQ(lessonPatternOf(course), "1×3");
}

TEST(Names, AListKeepsKnownNamesWhole) {
    SmallSchool school;
    school.teachers[2].name = "Cedar, J.";
    EXPECT_EQ(findOrAddListed<Teacher>(school, " ASH + cedar, j.;  New  One,ash"),
              (std::vector{ash, cedar, TeacherId{4}}));
    EXPECT_EQ(school.teachers.back().name, "New One");
}

TEST(Removal, DeletingMondayLeavesTuesdayAlone) {
    SmallSchool school;
    const LessonId onMonday = school.lesson(at(mon, 1));
    const LessonId onTuesday = school.lesson(at(tue, 2));
    school.placement(onMonday).timeLocked = school.placement(onTuesday).timeLocked = true;
    school.week.breaks = {at(mon, 4), at(tue, 5)};
    school.wish(RuleKind::Availability, only(ash), {arg::times({at(mon, 3), at(tue, 2)})});
    school.wish(RuleKind::DayOff, only(ash), {arg::day(mon)});
    school.wish(RuleKind::DayOff, only(ash), {arg::day(tue)});
    const School before = school;
    removeItems(school, std::vector{mon});

    EXPECT_EQ(school.placement(onTuesday), (Placement{.start = at(tue, 2), .timeLocked = true}));
    EXPECT_EQ(school.placement(onMonday), Placement{});
    EXPECT_EQ(school.week.breaks, std::vector{at(tue, 5)});
    EXPECT_THAT(school.problems(), testing::UnorderedElementsAre("A lesson of Maths 1A (Ash) is not placed",
                                                                 "Not met: “Ash has no lessons in Tue 2”",
                                                                 "Not met on Tue: “Ash has Tue off”"));
    EXPECT_EQ(describeLosses(before, school, Chosen::Others, 1),
              (QStringList{"1 rule will be deleted: “Ash has Mon off”.",
                           "1 lesson will no longer have a place in the timetable."}));
}

TEST(Removal, ATeachersCoursesStayAndTheirRulesDoNotSpread) {
    SmallSchool school;
    const LessonId lesson = school.lesson(at(mon, 1));
    school.must(RuleKind::Gaps, only(ash), {arg::max(0)});
    school.must(RuleKind::AllowedTimes, LessonFilter{.teacher = ash}, {arg::times({at(mon, 1)})});
    school.must(RuleKind::Gaps, Selection<Teacher>{.ids = {ash, birch}}, {arg::max(1)});
    const School before = school;
    removeItems(school, std::vector{ash});
    ASSERT_EQ(school.rules.size(), 1U);
    EXPECT_TRUE(school.rules[0].scope == Scope(only(birch)));
    EXPECT_EQ(school.placement(lesson).start, at(mon, 1));
    EXPECT_EQ(describeLosses(before, school, Chosen::Others, 1).front(), "1 course will have no teacher: Maths 1A.");
}

TEST(Removal, AClassTakesItsPartsAndItsOwnCourses) {
    SmallSchool school;
    school.lesson(at(mon, 1), {.classes = {french}});
    const LessonId joint = school.lesson(at(tue, 1), {.classes = {oneA, twoB}});
    const School before = school;
    removeItems(school, std::vector{twoB});
    ASSERT_EQ(school.courses.size(), 1U);
    EXPECT_EQ(school.courses[0].classes, std::vector{oneA});
    EXPECT_EQ(school.timetable().placements.size(), 1U);
    EXPECT_EQ(school.placement(joint).start, at(tue, 1));
    EXPECT_EQ(describeLosses(before, school, Chosen::Classes, 1).mid(0, 2),
              (QStringList{"2 parts of the class will be deleted.", "1 course will be deleted: Maths French (Ash)."}));
}

TEST(Removal, AWindowShrinksWithItsPeriods) {
    SmallSchool school;
    school.must(RuleKind::DaysUsed, only(ash), {arg::max(1), arg::from(PeriodId{4}), arg::until(PeriodId{6})});
    school.must(RuleKind::DaysUsed, only(ash), {arg::max(1), arg::from(PeriodId{6})});
    removeItems(school, std::vector{PeriodId{6}});
    ASSERT_EQ(school.rules.size(), 1U);
    EXPECT_EQ(school.rules[0].arguments[arg::until], PeriodId{5});
}

TEST(Removal, ImportedRulesFollowRenamesAndDeletions) {
    SmallSchool before;
    before.foreign = {{.xml = "<Constraint><Teacher_Name>Ash</Teacher_Name></Constraint>"},
                      {.xml = "<Constraint><Teacher>Birch</Teacher></Constraint>"}};
    School after = before;
    after.teachers[0].name = "Oak";
    removeItems(after, std::vector{birch});
    fet::updateForeignReferences(before, after);
    ASSERT_EQ(after.foreign.size(), 1U);
    EXPECT_EQ(after.foreign[0].xml, "<Constraint><Teacher_Name>Oak</Teacher_Name></Constraint>");
}

TEST(Copying, ADuplicateClassHasItsOwnPartsAndCourses) {
    SmallSchool school;
    school.classes[0].size = 25;
    divideClass(school, oneA, {"x", "y"});
    EXPECT_EQ(school.classes[4].size + school.classes[5].size, 25);
    school.lesson(at(mon, 1), {.classes = {school.classes[4].id}});
    duplicate(school, oneA);
    const SchoolIndex index(school);
    EXPECT_EQ(index.names(school.courses.back().classes), QStringList{"1A 2 x"});
    EXPECT_EQ(assess(school).unplaced, 1);
}

TEST(Preferences, PaintedTimesCostWhatTheySay) {
    for (const PreferenceOwner owner :
         {PreferenceOwner(ash), PreferenceOwner(oneA), PreferenceOwner(lab), PreferenceOwner(maths)}) {
        SmallSchool school;
        const LessonId lesson = school.lesson(at(mon, 1), {.room = lab});
        setPreference(school, owner, {at(mon, 1), at(mon, 2), at(mon, 3)}, Preference::Cannot);
        setPreference(school, owner, {at(mon, 2)}, Preference::RatherNot);
        setPreference(school, owner, {at(mon, 3)}, Preference::Preferred);
        EXPECT_EQ(preferencesOf(school, owner), (Preferences{{at(mon, 1), Preference::Cannot},
                                                             {at(mon, 2), Preference::RatherNot},
                                                             {at(mon, 3), Preference::Preferred}}));
        for (int period = 1; const engine::Cost cost : {hard(1) + soft(0.5), soft(2.5), noCost, soft(0.5)}) {
            school.placement(lesson).start = at(mon, period++);
            EXPECT_EQ(school.cost(), cost);
        }
        setPreference(school, owner, {at(mon, 1), at(mon, 2), at(mon, 3)}, Preference::None);
        EXPECT_TRUE(school.rules.empty());
    }
}

TEST(Preferences, ChangingOneTeacherLeavesThoseWhoSharedTheRule) {
    SmallSchool school;
    school.wish(RuleKind::AllowedRooms, Selection<Teacher>{.ids = {ash, birch}}, {arg::rooms({room1})}, 0.3);
    setHomeRooms(school, ash, {lab});
    EXPECT_EQ(homeRoomsOf(school, ash), std::vector{lab});
    EXPECT_EQ(homeRoomsOf(school, birch), std::vector{room1});
    EXPECT_EQ(school.rules.back().weight, Weight{0.3});
}

TEST(Loads, CountTheBusiestStudentsAgainstTheirOwnWeek) {
    SmallSchool school;
    school.week.breaks = {at(mon, 3)};
    school.course({2, 2}, {.classes = {twoB}});
    school.course({1}, {.classes = {french}});
    school.course({2}, {.teachers = {birch}, .classes = {german}});
    school.must(RuleKind::Availability, only(ash), {arg::times({at(mon, 1), at(mon, 3)}), arg::allOthers(true)});
    const Loads loads = loadsOf(SchoolIndex(school));
    EXPECT_EQ(loads.classes.at(twoB).taken, 6);
    EXPECT_EQ(loads.classes.at(twoB).available, 17);
    EXPECT_EQ(loads.teachers.at(ash).taken, 5);
    EXPECT_EQ(loads.teachers.at(ash).available, 1);
}

TEST(TimetableMerge, TheUsersEditsWinAndWhatIsGoneIsDropped) {
    SmallSchool school;
    const std::array lessons{school.lesson(at(mon, 1)), school.lesson(at(mon, 2)), school.lesson(at(mon, 3))};
    const Timetable base = school.timetable();
    Timetable result = base;
    for (auto& [lesson, placement] : result.placements)
        placement.start->day = tue;
    school.placement(lessons[1]).start = at(wed, 6);
    removeItems(school, std::vector{school.courses[2].id});
    const Timetable merged = mergeSolved(school, base, result);
    EXPECT_EQ(merged.placementOf(lessons[0]).start, at(tue, 1));
    EXPECT_EQ(merged.placementOf(lessons[1]).start, at(wed, 6));
    EXPECT_EQ(merged.placements.size(), 2U);
}

TEST(TimetableMerge, ALessonThatTheSolverUnplacedStaysUnplaced) {
    SmallSchool school;
    const std::array lessons{school.lesson(at(mon, 1)), school.lesson(at(mon, 1)), school.lesson(at(mon, 1))};
    const Timetable base = school.timetable();
    const Compilation compilation = compile(school);
    engine::Solution solution = compilation.current;
    solution[{1}] = solution[{2}] = {};
    school.placement(lessons[2]).start = at(wed, 6);
    const Timetable merged = mergeSolved(school, base, compilation.timetableOf(solution, base));
    EXPECT_EQ(merged.placementOf(lessons[0]).start, at(mon, 1));
    EXPECT_EQ(merged.placementOf(lessons[1]).start, std::nullopt);
    EXPECT_EQ(merged.placementOf(lessons[2]).start, at(wed, 6));
}

TEST(NewSchool, EveryKindOfRuleStartsValid) {
    const SmallSchool school;
    for (const Family& family : families()) {
        // Only courses and times are left for the user to choose.
        const std::optional<Flaw> flaw = flawIn(startingRule(family.kind, school), SchoolIndex(school));
        EXPECT_THAT(flaw.value_or(Flaw{}).cause, testing::AnyOf("", "no course is chosen", "no time is marked"))
            << family.key;
    }
    EXPECT_THAT(errorOf([] { return startingRule(RuleKind::TagGap, newSchool()); }), testing::HasSubstr("about tags"));
}

} // namespace
} // namespace orario::test
