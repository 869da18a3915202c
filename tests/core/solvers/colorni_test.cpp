#include "core/solvers/colorni/breeding.h"
#include "core/solvers/colorni/cooling.h"
#include "core/solvers/colorni/filter.h"
#include "core/solvers/colorni/local_search.h"
#include "core/solvers/colorni/relaxation.h"
#include "core/solvers/colorni/tabu_list.h"
#include "tests/core/solvers/workbench.h"

#include <gtest/gtest.h>

namespace orario::test {
namespace {

struct MatrixBench : Workbench {
    using Workbench::Workbench;

    solvers::Matrix matrix{state.board(), worker.random()};
    solvers::Filter filter{state, matrix, worker};
};

using enum solvers::Filter::Step;
constexpr auto startAt = &engine::Start::at;

/// Lessons may be only in the first periods of Monday.
SmallSchool schoolWithPeriods(int periods) {
    SmallSchool school;
    std::vector<Slot> times;
    for (int period = 1; period <= periods; ++period)
        times.push_back(at(mon, period));
    school.must(RuleKind::AllowedTimes, LessonFilter{}, {arg::times(times)});
    return school;
}

void addFixed(SmallSchool& school, Slot slot, const LessonSketch& sketch) {
    school.placement(school.lesson(slot, sketch)).timeLocked = true;
}

TEST(GeneticOperators, FitnessFallsLinearlyWithCost) {
    EXPECT_EQ(solvers::scaledFitness({10, 30, 20}, 5), (std::vector<double>{5, 1, 3}));
    EXPECT_EQ(solvers::scaledFitness({7, 7}, 5), (std::vector<double>{1, 1}));
}

TEST(GeneticOperators, TheRouletteFavoursTheFit) {
    engine::Random random(1);
    std::array<int, 3> drawn{};
    for (int spin = 0; spin < 4000; ++spin)
        ++drawn.at(solvers::spinRoulette({1, 0, 3}, random));
    EXPECT_NEAR(drawn[0], 1000, 100);
    EXPECT_EQ(drawn[1], 0);
}

TEST(GeneticOperators, MutationSwapsRunsOfHoursButCutsNoLesson) {
    SmallSchool school;
    school.lesson(at(mon, 1), {.length = 2});
    school.lesson(at(tue, 4));
    MatrixBench bench(school);
    EXPECT_TRUE(bench.matrix.swapHours({0}, startAt(0, 1), startAt(1, 3), 1).empty());
    bench.state.apply(bench.matrix.swapHours({0}, startAt(0, 0), startAt(1, 2), 2));
    EXPECT_EQ(bench.startOf(1), at(tue, 3));
    EXPECT_EQ(bench.startOf(2), at(mon, 2));
}

TEST(GeneticOperators, DayMutationLeavesFixedHoursAlone) {
    SmallSchool school;
    school.lesson(at(mon, 3));
    school.lesson(at(wed, 1));
    school.courses[1].lessons[0].fixedStart = at(wed, 1);
    MatrixBench bench(school);
    EXPECT_TRUE(bench.matrix.swapDays({0}, 0, 2).empty());
    bench.state.apply(bench.matrix.swapDays({0}, 0, 1));
    EXPECT_EQ(bench.startOf(1), at(tue, 3));
}

TEST(GeneticOperators, CrossoverJoinsTheGoodLinesOfBothParents) {
    SmallSchool school;
    school.lesson(at(tue, 1));
    school.lesson(at(mon, 1), {.teachers = {birch}, .classes = {twoB}});
    school.wish(RuleKind::DayOff, Selection<Teacher>{.all = true}, {arg::day(mon)});
    MatrixBench bench(school);
    const solvers::Individual goodForAsh = solvers::individualOf(bench.state, bench.matrix);
    for (const solvers::LineIx line : bench.matrix.lines().indices())
        bench.state.apply(bench.matrix.swapDays(line, 0, 1));
    const auto [first, second] =
        solvers::crossLines(goodForAsh, solvers::individualOf(bench.state, bench.matrix), bench.matrix);
    EXPECT_EQ(engine::State(bench.compilation.problem, first).cost(), noCost);
    EXPECT_EQ(engine::State(bench.compilation.problem, second).cost(), soft(2));
}

TEST(Filter, FirstSwapsTwoClassesOfOneTeacher) {
    SmallSchool school = schoolWithPeriods(2);
    school.lesson(at(mon, 1));
    school.lesson(at(mon, 2), {.classes = {twoB}});
    addFixed(school, at(mon, 1), {.teachers = {birch}});
    addFixed(school, at(mon, 2), {.teachers = {birch}, .classes = {twoB}});
    MatrixBench bench(school);
    bench.filter.apply(SwapWithMovable);
    EXPECT_EQ(bench.state.cost(), hard(2));
    bench.filter.apply(SwapClasses);
    EXPECT_EQ(bench.state.cost(), noCost);
}

TEST(Filter, SecondSwapsAClassWithAFreeHourOrStandby) {
    SmallSchool school = schoolWithPeriods(2);
    school.lesson(at(mon, 1));
    school.lesson(at(mon, 2), {.classes = {}, .kind = CourseKind::Standby});
    addFixed(school, at(mon, 1), {.teachers = {birch}});
    MatrixBench bench(school);
    bench.filter.apply(SwapClasses);
    EXPECT_EQ(bench.state.cost(), hard(1));
    bench.filter.apply(SwapWithMovable);
    EXPECT_EQ(bench.state.cost(), noCost);
    EXPECT_EQ(bench.startOf(2), at(mon, 1));
}

/// Ash's swap mends 1A's clash, but brings the French group to an hour in which Cedar has it.
SmallSchool schoolThatNeedsAPath() {
    SmallSchool school = schoolWithPeriods(2);
    school.lesson(at(mon, 1));
    school.lesson(at(mon, 2), {.classes = {french}});
    school.lesson(at(mon, 1), {.teachers = {cedar}, .classes = {french}});
    addFixed(school, at(mon, 1), {.teachers = {birch}});
    return school;
}

TEST(Filter, ThirdFollowsAPathOfClassesThroughTwoTeachers) {
    SmallSchool school = schoolThatNeedsAPath();
    school.lesson(at(mon, 2), {.teachers = {cedar}, .classes = {german}});
    MatrixBench bench(school);
    bench.filter.applyHarmless();
    EXPECT_EQ(bench.state.cost(), hard(1));
    bench.filter.apply(PathOfClasses);
    EXPECT_EQ(bench.state.cost(), noCost);
    EXPECT_EQ(bench.startOf(5), at(mon, 1));
}

TEST(Filter, FourthLetsThePathEndInAFreeHour) {
    MatrixBench bench(schoolThatNeedsAPath());
    bench.filter.apply(PathOfClasses);
    EXPECT_TRUE(bench.state.solution() == bench.compilation.current);
    bench.filter.apply(PathWithMovables);
    EXPECT_EQ(bench.state.cost(), noCost);
    EXPECT_EQ(bench.startOf(3), at(mon, 2));
}

TEST(LocalSearch, MendsClashesWithoutCostingAWishAndThenMeetsWishes) {
    SmallSchool school;
    addFixed(school, at(mon, 1), {});
    school.lesson(at(mon, 1), {.teachers = {birch}});
    school.lesson(at(mon, 3), {.teachers = {cedar}});
    school.wish(RuleKind::DayOff, only(cedar), {arg::day(mon)});
    school.wish(RuleKind::Availability, only(birch), {arg::times({at(mon, 2)})});
    MatrixBench bench(school);
    bench.filter.applyHarmless();
    EXPECT_EQ(bench.state.cost(), soft(1));
    solvers::searchLocally(bench.state, bench.matrix, engine::Penalties(bench.compilation.problem, 3, 1), bench.worker);
    EXPECT_EQ(bench.state.cost(), noCost);
}

TEST(Cooling, FallsAfterEachPlateauAndIsReheatedWhenFrozen) {
    for (const bool reheats : {true, false}) {
        solvers::Cooling cooling({.first = 8, .factor = 0.5, .plateau = 2, .reheats = reheats});
        EXPECT_FALSE(cooling.count(true));
        EXPECT_FALSE(cooling.count(false));
        EXPECT_EQ(cooling.temperature(), 4);
        EXPECT_FALSE(cooling.count(false));
        EXPECT_TRUE(cooling.count(false));
        EXPECT_EQ(cooling.temperature(), reheats ? 8 : 4);
    }
}

TEST(Relaxation, MakesMustsCheapForItsSteps) {
    SmallSchool school;
    school.lesson(at(mon, 1));
    const Compilation compilation = compile(school);
    const engine::Penalties strict(compilation.problem, 1000, 1);
    solvers::Relaxation relaxation({compilation.problem, 3, 1}, 2);
    const auto nextCost = [&] {
        return (relaxation.nextStep() ? relaxation.penalties() : strict)[compilation.problem.fault(engine::CellIx{0})];
    };
    EXPECT_EQ(nextCost(), 1000);
    relaxation.begin();
    EXPECT_EQ((std::array{nextCost(), nextCost(), nextCost()}), (std::array<float, 3>{3, 3, 1000}));
}

TEST(TabuList, ForbidsAReturnUntilItsTenureEnds) {
    SmallSchool school;
    school.lesson(at(mon, 1));
    const Compilation compilation = compile(school);
    solvers::TabuList tabu(compilation.problem);
    const std::array away{engine::Change{{0}, {.start = startAt(1, 1)}}};
    const std::array back{engine::Change{{0}, {.start = startAt(0, 0)}}};
    tabu.forbidUndoing(away, compilation.current, 5);
    EXPECT_TRUE(tabu.forbids(back, 5));
    EXPECT_FALSE(tabu.forbids(back, 6));
    EXPECT_FALSE(tabu.forbids(away, 1));
}

} // namespace
} // namespace orario::test
