#include "core/solvers/kralev/orders.h"
#include "tests/core/solvers/workbench.h"
#include "tests/support/helpers.h"

#include <gtest/gtest.h>

namespace orario::test {
namespace {

using Fit = solvers::OrderDecoder::Fit;

solvers::Order orderOf(const std::vector<int>& events) {
    solvers::Order order;
    for (const int event : events)
        order.push_back({event});
    return order;
}

std::vector<Slot> decoded(const School& school, Fit fit, const std::vector<int>& order) {
    Workbench bench(school);
    solvers::OrderDecoder decoder(bench.worker, fit);
    std::vector<Slot> starts;
    for (const engine::Spot& spot : decoder.decode(orderOf(order)).solution())
        starts.push_back(bench.compilation.slotOf(spot.start));
    return starts;
}

TEST(Orders, CrossoverTakesTheMiddleAndReplacesRepeatsWithWhatIsMissing) {
    EXPECT_EQ(solvers::crossOrders(orderOf({0, 1, 2, 3, 4, 5}), orderOf({2, 4, 5, 3, 0, 1}), 2, 4),
              orderOf({2, 1, 5, 3, 0, 4}));
}

TEST(Orders, MutationSwapsExactlyTwo) {
    engine::Random random(1);
    for (int round = 0; round < 20; ++round) {
        solvers::Order order = orderOf({0, 1, 2, 3});
        solvers::mutateOrder(order, random);
        EXPECT_TRUE(std::ranges::is_permutation(order, orderOf({0, 1, 2, 3})));
        EXPECT_EQ(
            std::ranges::count_if(
                order, [&](engine::EventIx event) { return order[static_cast<std::size_t>(event.value)] == event; }),
            2);
    }
}

TEST(Orders, FirstFitGoesAroundFixedLessonsInTheOrderGiven) {
    SmallSchool school;
    school.course({1, 1, 1}).lessons[2].fixedStart = at(mon, 2);
    EXPECT_TRUE(decoded(school, Fit::First, {0, 1}) == (std::vector{at(mon, 1), at(mon, 3), at(mon, 2)}));
    EXPECT_TRUE(decoded(school, Fit::First, {1, 0}) == (std::vector{at(mon, 3), at(mon, 1), at(mon, 2)}));
}

TEST(Orders, OnlyBestFitLooksPastAStartThatCostsNothing) {
    SmallSchool school;
    Course& course = school.course({1, 1, 1});
    course.lessons[1].fixedStart = at(tue, 1);
    course.lessons[2].fixedStart = at(tue, 3);
    school.wish(RuleKind::Gaps, only(ash), {arg::max(0)});
    EXPECT_EQ(decoded(school, Fit::First, {0}).front(), at(mon, 1));
    EXPECT_EQ(decoded(school, Fit::Best, {0}).front(), at(tue, 2));
}

TEST(Orders, ARunEndsAfterGenerationsWithoutProgress) {
    SmallSchool school;
    school.course({1, 1});
    school.wish(RuleKind::Hours, only(ash), {arg::max(1), arg::per(Per::Week)});
    Workbench bench(school);
    bench.task.settings.choose(solvers::Preset::Paper);
    solvers::findSolver("ga-order")->search(bench.worker);
    EXPECT_EQ(bench.worker.steps(), 5);
    EXPECT_EQ(bench.worker.best(), soft(1));
}

} // namespace
} // namespace orario::test
