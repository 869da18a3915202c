#include "core/editing/removal.h"
#include "core/editing/undo_history.h"
#include "core/rules/compilation.h"
#include "core/rules/family.h"
#include "core/rules/problem_size.h"
#include "tests/support/helpers.h"
#include "tests/support/random_school.h"

#include <gmock/gmock.h>

namespace orario::test {
namespace {

void makeStep(UndoHistory& history, School& school, const std::function<void(School&)>& edit) {
    School next = school;
    edit(next);
    history.prepare({{}, changeBetween(school, next), SchoolPatch(school, next)});
    history.redo(school);
    EXPECT_EQ(school, next);
}

SmallSchool schoolOfCourses(int count) {
    SmallSchool school;
    for (int course = 0; course < count; ++course)
        school.lesson(at(mon, 1));
    return school;
}

SmallSchool schoolWithEveryRule(RandomSchools& random) {
    SmallSchool school = random.rich();
    for (const Family& family : families())
        random.addRule(school, family);
    return school;
}

TEST(SchoolPatch, TurnsAnySchoolIntoAnotherAndBack) {
    RandomSchools random(seededDraw(1));
    for (int trial = 0; trial < 40; ++trial) {
        const School first = schoolWithEveryRule(random);
        School second = trial % 2 == 0 ? School(schoolWithEveryRule(random)) : first;
        second.rules.insert(second.rules.begin() + random.below(5), random.pick(second.rules));
        School changed = first;
        SchoolPatch patch(first, second);
        patch.swapInto(changed);
        EXPECT_EQ(changed, second);
        patch.swapInto(changed);
        EXPECT_EQ(changed, first);
        EXPECT_TRUE(SchoolPatch(first, first).isEmpty());
    }
}

TEST(SchoolPatch, OneCourseCostsTheSameInAnySchool) {
    const auto bytesAmong = [](int courses) {
        const School before = schoolOfCourses(courses);
        School after = before;
        after.courses[1].teachers = {birch};
        return SchoolPatch(before, after).bytes();
    };
    EXPECT_EQ(bytesAmong(500), bytesAmong(3));
}

TEST(UndoHistory, ForgetsTheOldestStepsToKeepItsBudget) {
    constexpr std::size_t budget = 200'000;
    School school = schoolOfCourses(200);
    UndoHistory history(budget);
    std::vector<School> states{school};
    for (int step = 1; step <= 50; ++step) {
        makeStep(history, school, [&](School& edited) { edited.timetable().placements[{step}].start = at(tue, 2); });
        states.push_back(school);
        EXPECT_LE(history.bytes(), budget);
    }
    EXPECT_THAT(history.size(), testing::AllOf(testing::Gt(3U), testing::Lt(20U)));
    while (history.nextUndo() != nullptr) {
        history.undo(school);
        states.pop_back();
        EXPECT_EQ(school, states.back());
    }
    // The school as it was opened is out of reach.
    EXPECT_FALSE(history.isSaved());
}

TEST(UndoHistory, KeepsAStepThatIsLargerThanItsBudget) {
    School school = schoolOfCourses(20);
    UndoHistory history(1);
    makeStep(history, school, [](School& edited) { edited.name = "First"; });
    history.markSaved();
    makeStep(history, school, [](School& edited) { edited.name = "Second"; });
    ASSERT_EQ(history.size(), 1U);
    history.undo(school);
    EXPECT_EQ(school.name, "First");
    EXPECT_TRUE(history.isSaved());
}

TEST(UndoHistory, ASavedStateThatWasUndoneAndOverwrittenIsGone) {
    School school = SmallSchool();
    UndoHistory history;
    makeStep(history, school, [](School& edited) { edited.name = "Saved"; });
    history.markSaved();
    history.undo(school);
    makeStep(history, school, [](School& edited) { edited.name = "Other"; });
    EXPECT_FALSE(history.isSaved());
    EXPECT_EQ(history.nextRedo(), nullptr);
}

TEST(SchoolChange, SaysWhatKindOfThingChanged) {
    RandomSchools random(seededDraw(2));
    const School school = solved(schoolWithEveryRule(random), repeatable(20));
    const std::vector<std::pair<SchoolChange, std::function<void(School&)>>> cases{
        {{}, [](School&) {}},
        {{.names = true}, [](School& edited) { edited.teachers[0].name = "Yew"; }},
        {{.names = true}, [](School& edited) { edited.classes[0].code = "Y"; }},
        {{.names = true}, [](School& edited) { edited.week.days[0].name = "Lunedì"; }},
        {{.names = true}, [](School& edited) { edited.week.periods[0].start = ClockTime{481}; }},
        {{.names = true}, [](School& edited) { edited.rules[0].comment = "Agreed in May"; }},
        {{.names = true}, [](School& edited) { edited.publishing.paper = Paper::A3; }},
        {{.timetable = true}, [](School& edited) { edited.timetable().placements.clear(); }},
        {{.versions = true}, [](School& edited) { edited.timetables.push_back({.id = {9}}); }},
        {{.rules = true}, [](School& edited) { edited.rules[0].enabled = !edited.rules[0].enabled; }},
        {{.rules = true}, [](School& edited) { edited.wishes.personal = 7; }},
        {{.structure = true}, [](School& edited) { edited.teachers[0].rank = 7; }},
        {{.structure = true}, [](School& edited) { edited.classes[0].size = 777; }},
        {{.structure = true}, [](School& edited) { ++edited.courses[0].lessons[0].length; }},
        {{.structure = true}, [](School& edited) { std::swap(edited.week.days[0], edited.week.days[1]); }},
        {{.names = true, .structure = true}, [](School& edited) {
             edited.rooms[0].name = "Hall";
             edited.rooms[1].capacity = 777;
         }}};
    for (int number = 0; const auto& [expected, edit] : cases) {
        School edited = school;
        edit(edited);
        EXPECT_EQ(changeBetween(school, edited), expected) << "case " << number++;
    }
}

TEST(ProblemSize, NoCompiledSchoolIsLargerThanItsEstimate) {
    RandomSchools random(seededDraw(3));
    for (int trial = 0; trial < 100; ++trial) {
        const School school = schoolWithEveryRule(random);
        const ProblemSize most = largestPossibleProblem(school);
        const engine::Problem problem = compile(school).problem;
        EXPECT_LE(problem.events.size(), most.events);
        EXPECT_LE(problem.rows.size() * problem.periods, most.cells);
    }
}

TEST(Removal, NamesTheKeptVersionsThatLosePlaces) {
    SmallSchool school;
    const LessonId lesson = school.lesson(at(mon, 1), {.room = lab});
    school.timetables.push_back({{2}, "Autumn", {{lesson, {.start = at(tue, 6), .room = room1}}}});
    const auto lossesWithout = [&](auto id) {
        School after = school;
        removeItems(after, std::vector{id});
        return describeLosses(school, after, Chosen::Others, 1);
    };
    const QStringList ofAutumn{"1 lesson will no longer have a place in the kept version “Autumn”."};
    EXPECT_EQ(lossesWithout(tue), ofAutumn);
    EXPECT_EQ(lossesWithout(PeriodId{6}), ofAutumn);
    EXPECT_EQ(lossesWithout(room1), ofAutumn);
    EXPECT_EQ(lossesWithout(wed), QStringList());
}

} // namespace
} // namespace orario::test
