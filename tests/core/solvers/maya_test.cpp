#include "core/formats/files.h"
#include "core/solvers/maya/course_code.h"
#include "core/solvers/population.h"
#include "tests/core/solvers/workbench.h"
#include "tests/support/helpers.h"

#include <gtest/gtest.h>

#include <set>

namespace orario::test {
namespace {

using solvers::Genes;

TEST(RealVectors, ABlendStaysWithinHalfAgainTheParentsDistance) {
    engine::Random random(1);
    std::set<double> drawn;
    for (int round = 0; round < 500; ++round) {
        const Genes child = solvers::blend({0.4, 0.7}, {0.6, 0.7}, random);
        drawn.insert(child[0]);
        EXPECT_EQ(child[1], 0.7);
    }
    EXPECT_NEAR(*drawn.begin(), 0.3, 0.01);
    EXPECT_NEAR(*drawn.rbegin(), 0.7, 0.01);
}

TEST(RealVectors, MutationRedrawsItsShareOfTheGenes) {
    engine::Random random(1);
    Genes genes(1000, 0.5);
    solvers::mutateGenes(genes, 0.2, random);
    EXPECT_NEAR(static_cast<double>(std::ranges::count(genes, 0.5)), 800, 40);
}

TEST(RealVectors, ATrialAddsTheScaledDifferenceOfTwoOthersToAThird) {
    engine::Random random(1);
    const std::vector<Genes> population{{1, 1}, {0.25, 0.25}, {0.5, 0.5}, {0.5, 0.5}};
    std::set<double> mutants;
    for (int round = 0; round < 100; ++round) {
        const Genes whole = solvers::differentialTrial(population, 0, {.scale = 0.5, .crossover = 1}, random);
        EXPECT_EQ(whole[0], whole[1]);
        mutants.insert(whole[0]);
        EXPECT_EQ(
            std::ranges::count(solvers::differentialTrial(population, 0, {.scale = 0.5, .crossover = 0}, random), 1.0),
            1);
    }
    EXPECT_EQ(mutants, (std::set{0.25, 0.375, 0.625}));
}

TEST(Selection, TournamentsAndRanksFavourTheBest) {
    engine::Random random(1);
    std::array<int, 2> won{};
    std::array<int, 3> ranked{};
    for (int round = 0; round < 9000; ++round) {
        ++won.at(solvers::holdTournament(std::array{hard(2), hard(1)}, 3, random));
        ++ranked.at(solvers::drawByRank(3, random));
    }
    EXPECT_NEAR(won[0], 1125, 100);
    EXPECT_NEAR(ranked[0], 5000, 150);
    EXPECT_NEAR(ranked[2], 1000, 100);
}

TEST(CourseCode, OneGeneGivesMondayToThursdayAndAnotherFriday) {
    const Workbench bench(loadSchool(samplePath("college")).school);
    const solvers::CourseCode course = solvers::CourseCode::allOf(bench.compilation.problem).front();
    ASSERT_EQ(course.geneCount(), 4);
    engine::Random random(1);
    engine::Draft draft(bench.state.board());
    engine::RoomFinder rooms(draft, random, engine::RoomPolicy::Steady);
    course.decode({1, 0, 0.3, 0.99}, draft, rooms);

    const engine::Event& first = bench.compilation.problem.events[{0}];
    ASSERT_EQ(draft.size(), 5);
    for (int day = 0; const engine::Change& change : draft.move()) {
        EXPECT_TRUE(change.to.start == engine::Start::at(day, day < 4 ? 2 : 7)) << day;
        EXPECT_EQ(change.to.room, first.rooms.front().room);
        EXPECT_EQ(change.to.teacher, std::ssize(first.teacherOptions) - 1);
        ++day;
    }
}

TEST(CourseCode, BothMethodsSolveTheCollege) {
    for (const char* solver : {"rcga", "de"})
        EXPECT_EQ(assess(solved(loadSchool(samplePath("college")).school, untilFeasible(3000, solver))).cost.hard, 0)
            << solver;
}

} // namespace
} // namespace orario::test
