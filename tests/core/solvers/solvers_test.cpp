#include "core/formats/files.h"
#include "tests/support/helpers.h"
#include "tests/support/random_school.h"

#include <gtest/gtest.h>

namespace orario::test {
namespace {

/// The parameter is a solver's name, with "_paper" after it for that preset.
class Solver : public testing::TestWithParam<std::string> {
protected:
    static std::string name() { return GetParam().substr(0, GetParam().find('_')); }

    /// Repeatable. A step of `auto` is one move, of `ts` some hundred, of `de` a course, and of a population a
    /// generation.
    static SolveOptions options(int effort, std::uint64_t seed = 1) {
        const std::map<std::string, std::int64_t> perEffort{
            {"auto", 5000}, {"sa", 5000}, {"ts", 25}, {"rcga", 30}, {"de", 30}};
        SolveOptions chosen =
            repeatable(effort * (perEffort.contains(name()) ? perEffort.at(name()) : 1), name(), seed);
        if (GetParam() != name())
            chosen.settings.choose(solvers::Preset::Paper);
        for (const solvers::Setting& setting : chosen.solver->settings)
            if (setting.key == "population" || setting.key == "generations")
                chosen.settings.set(setting, std::min(chosen.settings[setting], 8.0));
        return chosen;
    }

    /// It leaves a lesson unplaced rather than let it clash.
    static bool packs() { return name() == "ma-shove" || name() == "gga"; }
};

class EverydaySolver : public Solver {};

TEST_P(EverydaySolver, FindsAFeasibleTimetableForTheLiceo) {
    const School school =
        solved(loadSchool(samplePath("liceo")).school, untilFeasible(*options(200).limits.steps, name()));
    EXPECT_EQ(assess(school).cost.hard, 0);
}

TEST_P(EverydaySolver, FindsTheOnlyPerfectTimetable) {
    SmallSchool school;
    school.course({1, 1}).lessons[0].fixedStart = at(tue, 2);
    school.course({1}, {.teachers = {birch}, .subject = art});
    school.must(RuleKind::DaysUsed, only(ash), {arg::max(1)});
    school.must(RuleKind::AllowedTimes, group({{2}}), {arg::times({at(tue, 3), at(mon, 1)})});
    school.wish(RuleKind::AllowedTimes, LessonFilter{.subject = art}, {arg::times({at(wed, 1)})});
    const Timetable timetable = solved(school, options(20)).timetable();
    EXPECT_EQ(timetable.placementOf({2}).start, at(tue, 3));
    EXPECT_EQ(timetable.placementOf({3}).start, at(wed, 1));
}

TEST_P(Solver, RepeatsExactlyForASeed) {
    const School school = loadSchool(samplePath("college")).school;
    const auto with = [&](std::uint64_t seed) { return solved(school, options(1, seed)).timetable(); };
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
        SolveOptions inTwo = options(1, seed);
        inTwo.threads = 2;
        const School result = solved(school, inTwo);
        EXPECT_EQ(result.timetable().placementOf({1}).start, at(wed, 4));
        EXPECT_EQ(result.timetable().placementOf({2}).room, lab);
        EXPECT_TRUE(packs() || assess(result).unplaced == 0);
    }
}

TEST_P(Solver, NeverWorsensTheTimetableThatItStartsFrom) {
    const School good = solved(loadSchool(samplePath("liceo")).school, repeatable(300'000));
    EXPECT_LE(assess(solved(good, options(1, 2))).cost, assess(good).cost);
}

TEST_P(Solver, EndsByItselfWhenNothingCanMove) {
    SmallSchool school;
    SolveOptions unlimited = options(1);
    unlimited.limits.steps.reset();
    unlimited.watched = false;
    EXPECT_EQ(assess(solved(school, unlimited)).cost, noCost);
    school.placement(school.lesson(at(mon, 1))).timeLocked = true;
    school.lesson(std::nullopt, {.length = 7});
    school.wish(RuleKind::DayOff, only(ash), {arg::day(mon)});
    EXPECT_EQ(assess(solved(school, unlimited)).cost, hard(1) + soft(1));
}

TEST_P(EverydaySolver, StopsWhilePaused) {
    SolveJob job(loadSchool(samplePath("liceo")).school, {.solver = solvers::findSolver(GetParam())});
    job.run().setPaused(true);
    const double pausedAt = job.run().progress().seconds;
    EXPECT_FALSE(job.waitForEnd(50));
    EXPECT_EQ(job.run().progress().seconds, pausedAt);
    job.run().stop();
    job.waitForEnd(-1);
    EXPECT_EQ(job.best().assessment.unplaced, 0);
}

TEST_P(Solver, ReportsTheCostOfTheTimetableThatItHandsIn) {
    SolveJob job(loadSchool(samplePath("college")).school, options(2));
    job.waitForEnd(-1);
    EXPECT_EQ(job.run().progress().best, job.best().assessment.cost);
    EXPECT_EQ(job.run().progress().variety.has_value(), solvers::findSolver(name())->hasPopulation);
}

std::vector<std::string> variantsOf(std::span<const solvers::Solver> methods, bool withPaper) {
    std::vector<std::string> names;
    for (const solvers::Solver& solver : methods) {
        names.emplace_back(solver.name);
        if (withPaper && solver.followsPaper)
            names.push_back(names.back() + "_paper");
    }
    return names;
}

std::string testNameOf(const testing::TestParamInfo<std::string>& test) {
    std::string name = test.param;
    std::ranges::replace(name, '-', '_');
    return name;
}

INSTANTIATE_TEST_SUITE_P(Solvers, Solver, testing::ValuesIn(variantsOf(solvers::allSolvers(), true)), testNameOf);
INSTANTIATE_TEST_SUITE_P(Solvers, EverydaySolver, testing::ValuesIn(variantsOf(solvers::everydaySolvers(), false)),
                         testNameOf);

TEST(Solvers, EveryDefaultAndPublishedValueIsWithinItsRange) {
    for (const solvers::Solver& solver : solvers::allSolvers())
        for (const solvers::Setting& setting : solver.settings)
            for (const double value : {setting.standard, setting.paper.value_or(setting.standard)})
                EXPECT_EQ(std::clamp(value, setting.least, setting.most), value) << solver.name << ' ' << setting.key;
}

TEST(Solvers, AutomaticSolvesEverySample) {
    for (const char* name : {"secondary", "college"})
        EXPECT_EQ(assess(solved(loadSchool(samplePath(name)).school, untilFeasible(20'000'000))).cost.hard, 0) << name;
}

TEST(Solvers, AFailingSolverLeavesTheTimetableAndSaysWhy) {
    SmallSchool school;
    school.lesson(at(mon, 1));
    const auto failureOf = [&](void (*search)(solvers::Worker&)) {
        const solvers::Solver failing{.search = search};
        SolveJob job(school, {.solver = &failing});
        job.waitForEnd(-1);
        EXPECT_TRUE(job.best().timetable == school.timetable());
        return job.failure();
    };
    EXPECT_EQ(failureOf([](solvers::Worker&) { throw std::bad_alloc(); }), "The solver ran out of memory.");
    EXPECT_EQ(failureOf([](solvers::Worker&) { throw std::logic_error("lost"); }), "The solver failed: lost");
}

} // namespace
} // namespace orario::test
