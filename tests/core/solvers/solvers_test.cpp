#include "core/io/files.h"
#include "tests/support/helpers.h"
#include "tests/support/random_school.h"

#include <gtest/gtest.h>

namespace orario::test {
namespace {

class Solver : public testing::TestWithParam<std::string_view> {
protected:
    /// A step of `auto` is one move, of `ts` some hundred, and of a population a whole generation.
    static std::int64_t steps(int effort) {
        const std::map<std::string_view, std::int64_t> perEffort{{"auto", 5000}, {"ts", 25}, {"ga", 2}, {"ma", 1}};
        return effort * perEffort.at(GetParam());
    }
};

TEST_P(Solver, FindsAFeasibleTimetableForTheLiceo) {
    const School school = solved(loadSchool(samplePath("liceo")).school, untilFeasible(steps(200), GetParam()));
    EXPECT_EQ(assess(school).cost.hard, 0);
}

TEST_P(Solver, FindsTheOnlyPerfectTimetable) {
    SmallSchool school;
    school.course({1, 1}).lessons[0].fixedStart = at(tue, 2);
    school.course({1}, {.teachers = {birch}, .subject = art});
    school.must(RuleKind::DaysUsed, only(ash), {.max = 1});
    school.must(RuleKind::AllowedTimes, group({{2}}), {.times = {at(tue, 3), at(mon, 1)}});
    school.wish(RuleKind::AllowedTimes, LessonFilter{.subject = art}, {.times = {at(wed, 1)}});
    const Timetable timetable = solved(school, repeatable(steps(20), GetParam())).timetable();
    EXPECT_EQ(timetable.placementOf({2}).start, at(tue, 3));
    EXPECT_EQ(timetable.placementOf({3}).start, at(wed, 1));
}

TEST_P(Solver, RepeatsExactlyForASeed) {
    const School school = loadSchool(samplePath("college")).school;
    const auto with = [&](std::uint64_t seed) {
        return solved(school, repeatable(steps(1), GetParam(), seed)).timetable();
    };
    EXPECT_TRUE(with(5) == with(5));
    EXPECT_FALSE(with(5) == with(6));
}

TEST_P(Solver, KeepsLocksAndPlacesEverythingUnderAnyRules) {
    for (std::uint64_t seed = 0; seed < families().size(); ++seed) {
        RandomSchools schools(seededDraw(seed));
        SmallSchool school = schools.rich();
        schools.addRule(school, families()[seed]);
        school.placement({1}) = {.start = at(wed, 4), .timeLocked = true};
        school.placement({2}) = {.room = lab, .roomLocked = true};
        SolveOptions options = repeatable(steps(1), GetParam(), seed);
        options.threads = 2;
        const School result = solved(school, options);
        EXPECT_EQ(result.timetable().placementOf({1}).start, at(wed, 4));
        EXPECT_EQ(result.timetable().placementOf({2}).room, lab);
        EXPECT_EQ(assess(result).unplaced, 0);
    }
}

TEST_P(Solver, NeverWorsensTheTimetableThatItStartsFrom) {
    const School good = solved(loadSchool(samplePath("liceo")).school, repeatable(300'000));
    EXPECT_LE(assess(solved(good, repeatable(1, GetParam(), 2))).cost, assess(good).cost);
}

TEST_P(Solver, EndsByItselfWhenNothingCanMove) {
    SmallSchool school;
    const SolveOptions unlimited{.solver = solvers::findSolver(GetParam())};
    EXPECT_EQ(assess(solved(school, unlimited)).cost, noCost);
    school.placement(school.lesson(at(mon, 1))).timeLocked = true;
    school.lesson(std::nullopt, {.length = 7});
    school.wish(RuleKind::DayOff, only(ash), {.day = mon});
    EXPECT_EQ(assess(solved(school, unlimited)).cost, hard(1) + soft(1));
}

TEST_P(Solver, StopsWhilePaused) {
    SolveJob job(loadSchool(samplePath("liceo")).school, {.solver = solvers::findSolver(GetParam())});
    job.run().setPaused(true);
    const double pausedAt = job.run().progress().seconds;
    EXPECT_FALSE(job.waitForEnd(50));
    EXPECT_EQ(job.run().progress().seconds, pausedAt);
    job.run().stop();
    job.waitForEnd(-1);
    EXPECT_EQ(job.best().assessment.unplaced, 0);
}

INSTANTIATE_TEST_SUITE_P(Solvers, Solver, testing::Values("auto", "ga", "ma", "ts"),
                         [](const auto& test) { return std::string(test.param); });

TEST(Solvers, AutomaticSolvesEverySample) {
    for (const char* name : {"secondary", "college"})
        EXPECT_EQ(assess(solved(loadSchool(samplePath(name)).school, untilFeasible(20'000'000))).cost.hard, 0) << name;
}

TEST(Solvers, AFailingSolverLeavesTheTimetableAndSaysWhy) {
    SmallSchool school;
    school.lesson(at(mon, 1));
    const solvers::Solver failing{.search = [](solvers::Worker&) { throw std::bad_alloc(); }};
    SolveJob job(school, {.solver = &failing});
    job.waitForEnd(-1);
    EXPECT_EQ(job.failure(), "The solver ran out of memory.");
    EXPECT_TRUE(job.best().timetable == school.timetable());
}

} // namespace
} // namespace orario::test
