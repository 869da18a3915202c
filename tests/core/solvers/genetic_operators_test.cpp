#include "core/solvers/genetic/breeding.h"
#include "core/solvers/genetic/improver.h"
#include "core/solvers/tabu_list.h"
#include "tests/support/small_school.h"

#include <gtest/gtest.h>

namespace orario::test {
namespace {

/// A school on the genetic algorithm's workbench.
struct Workbench {
    explicit Workbench(const School& school) : compilation(compile(school)) {}

    [[nodiscard]] Slot startOf(int lesson) const { return compilation.slotOf(state.board().spot({lesson - 1}).start); }

    Compilation compilation;
    solvers::Task task{&compilation.problem, compilation.current};
    solvers::Run run{{}};
    solvers::Worker worker{task, run, 0};
    engine::State state{compilation.problem, compilation.current};
    solvers::Matrix matrix{state.board(), worker.random()};
    solvers::Improver improver{state, matrix, worker};
};

constexpr auto startAt = &engine::Start::at;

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
    Workbench bench(school);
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
    Workbench bench(school);
    EXPECT_TRUE(bench.matrix.swapDays({0}, 0, 2).empty());
    bench.state.apply(bench.matrix.swapDays({0}, 0, 1));
    EXPECT_EQ(bench.startOf(1), at(tue, 3));
}

TEST(GeneticOperators, CrossoverJoinsTheGoodLinesOfBothParents) {
    SmallSchool school;
    school.lesson(at(tue, 1));
    school.lesson(at(mon, 1), {.teachers = {birch}, .classes = {twoB}});
    school.wish(RuleKind::DayOff, Selection<Teacher>{.all = true}, {.day = mon});
    Workbench bench(school);
    const solvers::Individual goodForAsh = solvers::individualOf(bench.state, bench.matrix);
    for (const solvers::LineIx line : bench.matrix.lines().indices())
        bench.state.apply(bench.matrix.swapDays(line, 0, 1));
    const auto [first, second] =
        solvers::crossLines(goodForAsh, solvers::individualOf(bench.state, bench.matrix), bench.matrix);
    EXPECT_EQ(engine::State(bench.compilation.problem, first).cost(), noCost);
    EXPECT_EQ(engine::State(bench.compilation.problem, second).cost(), soft(2));
}

TEST(GeneticOperators, TheFilterMendsClashesAndLocalSearchMeetsWishes) {
    SmallSchool school;
    school.placement(school.lesson(at(mon, 1))).timeLocked = true;
    school.lesson(at(mon, 1), {.teachers = {birch}});
    school.lesson(at(mon, 3), {.teachers = {cedar}});
    school.wish(RuleKind::DayOff, only(cedar), {.day = mon});
    Workbench bench(school);
    bench.improver.filter();
    EXPECT_EQ(bench.state.cost(), soft(1));
    bench.improver.searchLocally(engine::Penalties(bench.compilation.problem, 3, 1));
    EXPECT_EQ(bench.state.cost(), noCost);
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
