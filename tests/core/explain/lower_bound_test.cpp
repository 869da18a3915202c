#include "core/explain/bounds/lower_bound.h"

#include "core/engine/random.h"
#include "core/explain/counting/matching.h"
#include "tests/support/helpers.h"
#include "tests/support/impossible_schools.h"

#include <gtest/gtest.h>

#include <numeric>

namespace orario::test {
namespace {

engine::Cost boundOf(const School& school) {
    return explain::lowerBound(explain::DemandModel(school), [] { return false; });
}

TEST(LowerBound, SomeTeachersMustComeOnTheDayThatAllWantOff) {
    SmallSchool school = everybodyWantsWednesdayOff();
    EXPECT_EQ(boundOf(school), soft(1 + 2));
    // Cedar now comes anyway, but is not free for a whole day of lessons.
    school.course({1}, {.teachers = {cedar}, .classes = {}}).lessons[0].fixedStart = at(wed, 1);
    EXPECT_EQ(boundOf(school), soft(1 + 2 + 3));
}

TEST(LowerBound, AFullClassUsesThePeriodsThatAllWantFree) {
    SmallSchool school = everybodyWantsWednesdayOff();
    school.rules.clear();
    school.wish(RuleKind::Availability, Selection<Teacher>{.all = true}, {arg::times({at(mon, 4), at(tue, 4)})}, 1.5);
    EXPECT_EQ(boundOf(school), soft(2 * 2 * 1.5));
}

TEST(LowerBound, MoreLessonsThanDaysShareSome) {
    SmallSchool school = innocentSchool();
    school.wish(RuleKind::Spread, only(school.course(std::vector(7, 1)).id), {arg::min(1)});
    EXPECT_EQ(boundOf(school), soft(3 + 1 + 1));
}

TEST(LowerBound, OfTwoWishesThatExcludeEachOtherTheCheaperIsUnmet) {
    SmallSchool school = innocentSchool();
    const CourseId course = school.course({1, 1}).id;
    school.wish(RuleKind::Spread, only(course), {arg::min(1)}, 5);
    school.wish(RuleKind::DaysUsed, only(ash), {arg::max(1)}, 2);
    EXPECT_EQ(boundOf(school), soft(2));
}

TEST(LowerBound, ARunWithoutALimitStopsAtIt) {
    SolveJob job(everybodyWantsWednesdayOff(), {.threads = 1});
    ASSERT_TRUE(job.waitForEnd(100'000));
    job.conclude();
    EXPECT_TRUE(job.isOptimal());
    EXPECT_EQ(job.best().assessment.cost, soft(3));
}

TEST(LowerBound, TheCheapestAssignmentIsThatOfAllPermutations) {
    engine::Random random(1);
    for (int round = 0; round < 200; ++round) {
        std::vector<std::vector<std::int64_t>> prices(random.between(1, 5), std::vector<std::int64_t>(5));
        for (std::vector<std::int64_t>& row : prices)
            std::ranges::generate(row, [&] { return random.between(-4, 9); });
        std::optional<std::int64_t> least;
        std::array columns{0, 1, 2, 3, 4};
        for (bool more = true; more; more = std::ranges::next_permutation(columns).found) {
            std::vector<std::int64_t> chosen(prices.size());
            for (std::size_t row = 0; row < prices.size(); ++row)
                chosen[row] = prices[row][columns.at(row)];
            if (const std::int64_t sum = std::reduce(chosen.begin(), chosen.end()); std::ranges::min(chosen) >= 0)
                least = std::min(least.value_or(sum), sum);
        }
        EXPECT_EQ(explain::cheapestAssignment(prices), least);
    }
}

} // namespace
} // namespace orario::test
