#include "core/formats/files.h"
#include "core/jobs/study.h"
#include "tests/support/helpers.h"
#include "tests/support/small_school.h"

#include <gtest/gtest.h>

namespace orario::test {
namespace {

TEST(Study, TheDeviationIsThatOfASample) {
    const auto [mean, deviation] = statisticOf({2, 4, 6});
    EXPECT_EQ(mean, 4);
    EXPECT_EQ(deviation, 2);
    EXPECT_EQ(statisticOf({5}).deviation, 0);
}

TEST(Study, EachRunIsTheOneThatItsSeedGivesAlone) {
    const School school = loadSchool(samplePath("college")).school;
    Contender tabu{solvers::findSolver("ts")};
    tabu.settings.choose(solvers::Preset::Paper);
    tabu.settings.set(tabu.solver->settings.front(), 7);
    Study study(school, {{}, tabu}, 3, {.steps = 50});
    while (study.advance())
        QThread::yieldCurrentThread();

    EXPECT_EQ(study.results().endedCount(), 6);
    std::vector<engine::Cost> alone;
    for (const std::uint64_t seed : {1U, 2U, 3U})
        alone.push_back(assess(solved(school, repeatable(50, "auto", seed))).cost);
    EXPECT_TRUE(std::ranges::is_permutation(study.results().standings.front().results, alone));
    const QByteArrayList rows = study.results().resultsAsCsv().trimmed().split('\n');
    ASSERT_EQ(rows.size(), 3);
    EXPECT_TRUE(rows[2].startsWith("ts,preset=paper sample=7,3,")) << rows[2].toStdString();
    for (const QByteArray& row : study.results().curvesAsCsv().trimmed().split('\n'))
        EXPECT_EQ(row.count(','), 10);
}

} // namespace
} // namespace orario::test
