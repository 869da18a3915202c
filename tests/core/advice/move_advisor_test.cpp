#include "core/advice/burden.h"
#include "core/advice/comparison.h"
#include "core/advice/move_advisor.h"
#include "core/advice/staffing.h"
#include "core/advice/version_costs.h"
#include "core/editing/placing.h"
#include "core/model/lists.h"
#include "tests/support/helpers.h"
#include "tests/support/random_school.h"

#include <gmock/gmock.h>

namespace orario::test {
namespace {

using HintKind = MoveHint::Kind;

MoveHint hintAt(MoveAdvisor& advisor, LessonId lesson, Slot start) {
    const std::vector<MoveHint> hints = advisor.hintsFor(lesson);
    return *std::ranges::find(hints, start, &MoveHint::start);
}

TEST(MoveAdvisor, EveryHintsChangeIsWhatTheMoveThenGives) {
    std::map<HintKind, int> seen;
    for (std::uint64_t seed = 0; seed < 3 * families().size(); ++seed) {
        RandomSchools schools(seededDraw(seed));
        SmallSchool school = schools.rich();
        for (const std::uint64_t family : {seed, seed + 7, seed + 13})
            schools.addRule(school, families()[family % families().size()]);
        school.timetable() = solved(school, repeatable(300, "auto", seed)).timetable();
        const std::vector<LessonId> lessons = schools.lessons(school, 4);
        unplace(school, {lessons.front()});
        const engine::Cost before = school.cost();
        MoveAdvisor advisor(school);
        for (const LessonId lesson : lessons) {
            for (const MoveHint& hint :
                 SchoolIndex(school)[lesson].active ? advisor.hintsFor(lesson) : std::vector<MoveHint>()) {
                ++seen[hint.kind];
                EXPECT_NE(advisor.reasonFor(lesson, hint), "");
                if (hint.move.empty())
                    continue;
                const Timetable then = advisor.after(hint);
                ASSERT_EQ(assess(school, then).cost - before, hint.change) << "seed " << seed;
                EXPECT_EQ(then.placementOf(lesson).start, hint.start);
                EXPECT_TRUE(!hint.isAllowed() || hint.change.hard <= 0);
            }
        }
    }
    for (const HintKind kind : {HintKind::Move, HintKind::Swap, HintKind::Forbidden})
        EXPECT_GT(seen[kind], 200);
}

TEST(MoveAdvisor, GivesItsReasonsInWords) {
    SmallSchool school;
    const LessonId lesson = school.lesson(at(mon, 1), {.length = 2});
    school.placement(school.lesson(at(tue, 1), {.classes = {twoB}})).timeLocked = true;
    school.lesson(at(wed, 1), {.teachers = {birch}, .subject = art});
    school.must(RuleKind::Availability, only(oneA), {arg::times({at(tue, 5)})});
    school.wish(RuleKind::DayOff, only(ash), {arg::day(mon)}, 3);
    MoveAdvisor advisor(school);
    const auto reasonAt = [&](Slot start) { return advisor.reasonFor(lesson, hintAt(advisor, lesson, start)); };
    EXPECT_EQ(reasonAt(at(tue, 1)), "Ash teaches 2B then");
    EXPECT_EQ(reasonAt(at(tue, 4)), "It would break “1A has no lessons in Tue 5”");
    EXPECT_EQ(reasonAt(at(tue, 6)), "The lesson would run past the end of the day");
    EXPECT_EQ(reasonAt(at(wed, 1)), "Swap with Art 1A (Birch); helps “Ash has Mon off”");
    EXPECT_EQ(hintAt(advisor, lesson, at(wed, 3)).change, soft(-3));
}

TEST(MoveAdvisor, AChainMovesAsFewAsItCanAndLeavesOldFaultsAlone) {
    SmallSchool school;
    const LessonId lesson = school.lesson(at(mon, 1));
    const LessonId inTheWay = school.lesson(at(tue, 1), {.teachers = {birch}});
    const LessonId next = school.lesson(at(wed, 1), {.teachers = {birch}, .classes = {twoB}});
    school.must(RuleKind::AllowedTimes, group({inTheWay}), {arg::times({at(tue, 1), at(wed, 1)})});
    for (int count = 0; count < 2; ++count)
        school.lesson(at(wed, 6), {.teachers = {cedar}, .classes = {}});
    const std::chrono::minutes ample(1);
    MoveAdvisor advisor(school);
    const MoveHint hint = hintAt(advisor, lesson, at(tue, 1));
    ASSERT_EQ(hint.kind, HintKind::Forbidden);
    SmallSchool then = school;
    then.timetable() = advisor.chainSearch(lesson, hint)(ample).value();
    EXPECT_EQ(compare(school, school.timetable(), then.timetable()).size(), 3U);
    EXPECT_EQ(then.cost(), hard(1));

    school.placement(next).timeLocked = true;
    MoveAdvisor blocked(school);
    EXPECT_FALSE(blocked.chainSearch(lesson, hintAt(blocked, lesson, at(tue, 1)))(std::chrono::milliseconds(50)));
}

TEST(MoveAdvisor, AnEqualLessonNeverTakesTheVacatedTime) {
    SmallSchool school;
    school.course({1, 1});
    const LessonId lesson{1};
    const LessonId twin{2};
    school.placement(lesson).start = at(mon, 1);
    school.placement(twin).start = at(tue, 1);
    school.must(RuleKind::AllowedTimes, group({twin}), {arg::times({at(mon, 1), at(tue, 1), at(wed, 1)})});
    school.wish(RuleKind::DayOff, only(ash), {arg::day(wed)}, 3);
    {
        MoveAdvisor advisor(school);
        EXPECT_EQ(advisor.reasonFor(lesson, hintAt(advisor, lesson, at(tue, 1))), "An equal lesson is here already");
    }
    school.must(RuleKind::Hours, only(ash), {arg::max(1)});
    MoveAdvisor advisor(school);
    const Timetable chained =
        advisor.chainSearch(lesson, hintAt(advisor, lesson, at(tue, 2)))(std::chrono::minutes(1)).value();
    EXPECT_EQ(chained.placementOf(twin).start, at(wed, 1));
}

TEST(Comparison, EqualLessonsThatChangePlacesAreNoChange) {
    SmallSchool school;
    school.course({1, 1, 2});
    const Timetable before{.placements = {{{1}, {at(mon, 1)}}, {{2}, {at(tue, 1), room1}}, {{3}, {at(wed, 1)}}}};
    const Timetable after{.placements = {{{1}, {at(tue, 1), lab}}, {{2}, {at(mon, 1)}}}};
    std::vector<QString> words;
    for (const LessonChange& change : compare(school, before, after))
        words.push_back(describe(change, SchoolIndex(school)));
    EXPECT_THAT(words, testing::ElementsAre("Maths 1A (Ash): Tue 1 in Room 1 → Tue 1 in Lab",
                                            "Maths 1A (Ash): Wed 1 → not placed"));
}

TEST(Staffing, CountsTheLessonsForWhichEachTeacherIsBusy) {
    SmallSchool school;
    school.course({2, 1});
    school.placement({1}).start = at(mon, 1);
    school.placement({2}).start = at(tue, 1);
    school.lesson(at(mon, 2), {.teachers = {birch}, .classes = {twoB}});
    school.must(RuleKind::Availability, only(birch), {arg::times({at(tue, 1)})});
    school.wish(RuleKind::Availability, only(cedar), {arg::times({at(tue, 1)})});
    const auto fits = [&] { return teacherFitsFor(school.courses.front(), SchoolIndex(school)); };
    EXPECT_EQ(fits(), (std::vector<TeacherFit>{{ash, true, 0}, {birch, true, 2}, {cedar, false, 0}}));
    school.courses.front().teachers = {ash, birch};
    school.teachers.back().subjects = {maths};
    EXPECT_EQ(fits(), (std::vector<TeacherFit>{{ash, true, 0}, {cedar, true, 0}}));
}

TEST(VersionCosts, FollowTheVersionsAndTheRules) {
    SmallSchool school;
    const LessonId lesson = school.lesson(at(wed, 1));
    school.wish(RuleKind::DayOff, only(ash), {arg::day(mon)}, 3);
    const Timetable onMonday{.placements = {{lesson, {at(mon, 1)}}}};
    const Timetable onTuesday{.placements = {{lesson, {at(tue, 1)}}}};
    VersionCosts costs;
    EXPECT_THAT(costs.of(school, {onMonday}), testing::ElementsAre(soft(3)));
    EXPECT_THAT(costs.of(school, {onTuesday, onMonday}), testing::ElementsAre(noCost, soft(3)));
    school.rules.front().arguments.set(arg::day, tue);
    EXPECT_THAT(costs.of(school, {onTuesday, onMonday}), testing::ElementsAre(soft(3), noCost));
}

TEST(Burden, IsSummedByGroupAndByTeacher) {
    SmallSchool school;
    school.lesson(at(mon, 1));
    school.wish(RuleKind::DayOff, Selection<Teacher>{.all = true}, {arg::day(mon)}, 3).group = WishGroup::Personal;
    school.wish(RuleKind::DayOff, only(oneA), {arg::day(mon)}, 2);
    const Burden burden = burdenOf(assess(school), SchoolIndex(school));
    EXPECT_EQ(burden.groups, (std::array{soft(2), noCost, soft(3)}));
    EXPECT_EQ(burden.teachers.at(ash), soft(3));
    EXPECT_EQ(burden.teachers.at(birch), noCost);
}

TEST(CarryOver, MatchesLastYearsCoursesByName) {
    SmallSchool lastYear;
    lastYear.lesson(at(tue, 2), {.subject = art});
    lastYear.lesson(at(wed, 3), {.length = 2, .room = lab});
    SmallSchool school;
    std::swap(school.week.days[0].name, school.week.days[2].name);
    const std::vector<LessonId> lessons = lessonIdsOf(school.course({1, 2}, {.teachers = {birch}}));
    const Timetable carried = carriedOver(school, lastYear);
    EXPECT_EQ(carried.placements.size(), 1U);
    EXPECT_EQ(carried.placementOf(lessons[1]), (Placement{at({1}, 3), lab}));
}

} // namespace
} // namespace orario::test
