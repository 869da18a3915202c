#include "core/advice/comparison.h"
#include "core/editing/placing.h"
#include "core/formats/files.h"
#include "core/model/lists.h"
#include "core/solvers/repair/repair_search.h"
#include "tests/support/helpers.h"
#include "tests/support/random_school.h"

#include <gtest/gtest.h>

namespace orario::test {
namespace {

School repaired(const School& school) {
    SolveOptions options = repeatable(20'000'000);
    options.chooseRepair();
    return solved(school, options);
}

int movedBetween(const School& before, const School& after) {
    return countOf(compare(before, before.timetable(), after.timetable()));
}

/// Whether some way of moving at most `left` of the events from `first` on is feasible, by trying them all.
bool canBeMended(engine::State& state, int first, int left) {
    if (state.cost().feasible())
        return true;
    for (engine::EventIx event{first}; left > 0 && event.value < state.problem().events.size(); ++event.value) {
        const engine::Change home{event, state.board().spot(event)};
        for (const engine::Start start : state.problem().events[event].starts) {
            const engine::Change away{event, {start, home.to.room}};
            state.apply({&away, 1});
            const bool mended = canBeMended(state, event.value + 1, left - 1);
            state.apply({&home, 1});
            if (mended)
                return true;
        }
    }
    return false;
}

/// Two full classes and three teachers in a week of six periods, so that no lesson can move alone.
SmallSchool tightSchool(RandomSchools& random) {
    SmallSchool school;
    school.week.periods.resize(2);
    for (const ClassId schoolClass : {oneA, twoB})
        for (const TeacherId teacher : {ash, birch, cedar})
            school.course(random.oneIn(4) ? std::vector{1} : std::vector{1, 1},
                          {.teachers = {teacher}, .classes = {schoolClass}});
    school.must(RuleKind::Spread, Selection<Course>{.all = true}, {arg::min(1)});
    return school;
}

TEST(Repair, MovesAsFewLessonsAsBruteForce) {
    std::map<int, int> trialsNeeding;
    for (std::uint64_t seed = 0; seed < 60; ++seed) {
        RandomSchools random(seededDraw(seed));
        SmallSchool school = tightSchool(random);
        school.timetable() = solved(school, repeatable(20'000, "auto", seed)).timetable();
        for (const LessonId lesson : random.lessons(school, 1 + random.below(3)))
            school.must(RuleKind::Availability, only(SchoolIndex(school).courseOf(lesson).teachers.front()),
                        {arg::times({*school.placement(lesson).start})});

        const Compilation compilation = compile(school);
        engine::State state(compilation.problem, compilation.current);
        int fewest = 1;
        while (fewest <= 4 && !canBeMended(state, 0, fewest))
            ++fewest;
        if (fewest > 4)
            continue;
        ++trialsNeeding[fewest];
        const School result = repaired(school);
        EXPECT_EQ(assess(result).cost.hard, 0) << "seed " << seed;
        EXPECT_EQ(movedBetween(school, result), fewest) << "seed " << seed;
    }
    EXPECT_GE(trialsNeeding.size(), 4U);
}

TEST(Repair, MendsTheLiceoWithFewMovesAndKeepsLocks) {
    School school = solved(loadSchool(samplePath("liceo")).school, untilFeasible(5'000'000));
    EXPECT_EQ(movedBetween(school, repaired(school)), 0);
    const Course& course = school.courses.front();
    setLocks(school, lessonIdsOf(school.courses[5]), &Placement::timeLocked, true);
    school.rules.push_back({nextId(school.rules),
                            RuleKind::Availability,
                            only(course.teachers.front()),
                            {arg::times({*school.timetable().placementOf(course.lessons.front().id).start})}});
    unplace(school, {school.courses.back().lessons.front().id});
    const School result = repaired(school);
    EXPECT_EQ(assess(result).cost.hard, 0);
    EXPECT_LE(movedBetween(school, result), 9);
    for (const LessonId locked : lessonIdsOf(school.courses[5]))
        EXPECT_EQ(result.timetable().placementOf(locked), school.timetable().placementOf(locked));
}

TEST(Repair, AMovedLessonKeepsItsRoomIfItCan) {
    for (const RoomId room : {room1, lab}) {
        SmallSchool school;
        const LessonId lesson = school.lesson(at(mon, 1), {.room = room});
        school.courses.front().rooms = {room1, lab};
        school.must(RuleKind::AllowedTimes, group({lesson}), {arg::times({at(tue, 1)})});
        SolveOptions options = repeatable(1'000'000);
        options.chooseRepair();
        EXPECT_EQ(solved(school, options).timetable().placementOf(lesson).room, room);
    }
}

TEST(Repair, ADetourIsBroughtHome) {
    SmallSchool school;
    const LessonId absent = school.lesson(at(mon, 1));
    for (int period = 2; period <= 6; ++period)
        school.lesson(at(mon, period));
    school.must(RuleKind::AllowedTimes, group({absent}), {arg::times({at(tue, 1)})});
    const Compilation compilation = compile(school);
    engine::Solution tuesday = compilation.current;
    for (engine::Spot& spot : tuesday)
        ++spot.start.day;
    engine::Random random(1);
    const solvers::RepairResult mended = solvers::repairByLocalSearch(
        compilation.problem, {.home = compilation.current, .detour = tuesday}, random, 10'000);
    EXPECT_EQ(mended.open, 0);
    EXPECT_EQ(mended.distance, 1);
}

TEST(Repair, ALongerOneIsNoWorseAndEndsWithASmallOne) {
    School school = solved(loadSchool(samplePath("liceo")).school, untilFeasible(5'000'000));
    const auto longerRepair = [&](std::optional<std::int64_t> steps) {
        SolveOptions options{.limits = {.steps = steps}};
        options.chooseRepair(solvers::RepairLength::Longer);
        return solved(school, options);
    };
    // Without a limit, only a small repair ends it.
    EXPECT_TRUE(longerRepair(std::nullopt) == school);

    std::erase_if(school.timetable().placements, [](const auto& entry) { return entry.second.start->day == mon; });
    const School longer = longerRepair(6'000'000);
    EXPECT_TRUE(assess(longer).cost.feasible());
    EXPECT_LE(movedBetween(school, longer), movedBetween(school, repaired(school)));
}

TEST(Locks, ASolvedAndLockedSchoolSolvesAtOnceAndUnchanged) {
    for (School school : {loadSchool(samplePath("college")).school, School(RandomSchools(seededDraw(1)).rich())}) {
        school = solved(school, untilFeasible(5'000'000));
        for (auto& [lesson, placement] : school.timetable().placements)
            placement.timeLocked = placement.roomLocked = true;
        // Without any limit: a solver that found something to try would never end.
        for (const solvers::Solver& solver : solvers::allSolvers())
            for (const bool afresh : {false, true})
                EXPECT_TRUE(solved(school, {.solver = &solver, .afresh = afresh}) == school) << solver.name;
    }
}

TEST(Locks, ImprovingASelectionLeavesTheRestAlone) {
    const School school = solved(loadSchool(samplePath("secondary")).school, untilFeasible(5'000'000));
    SolveOptions options = repeatable(100'000);
    options.only.emplace();
    for (const auto& [lesson, placement] : school.timetable().placements)
        if (placement.start->day <= tue)
            options.only->push_back(lesson);
    const School result = solved(school, options);
    EXPECT_LT(assess(result).cost, assess(school).cost);
    for (const auto& [lesson, placement] : school.timetable().placements)
        EXPECT_TRUE(contains(*options.only, lesson) || result.timetable().placementOf(lesson) == placement);
}

TEST(Alternatives, ARunOffersGoodTimetablesThatReallyDiffer) {
    const School school = loadSchool(samplePath("liceo")).school;
    SolveOptions options = repeatable(3'000'000);
    options.limits.wantsAlternatives = true;
    SolveJob job(school, options);
    job.waitForEnd(-1);
    std::vector<Timetable> offered = job.alternatives();
    ASSERT_GE(offered.size(), 2U);
    offered.push_back(job.best().timetable);
    for (auto one = offered.begin(); one != offered.end(); ++one) {
        School then = school;
        then.timetable() = *one;
        EXPECT_LE(assess(then).cost, soft((job.best().assessment.cost.points() * 1.5) + 2));
        for (auto other = offered.begin(); other != one; ++other)
            EXPECT_GT(compare(school, *one, *other).size(), 80U);
    }
}

} // namespace
} // namespace orario::test
