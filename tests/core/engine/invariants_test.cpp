#include "core/engine/invariants.h"
#include "core/engine/move_builder.h"
#include "tests/support/small_school.h"

#include <gtest/gtest.h>

namespace orario::test {
namespace {

/// Each test puts in a fault that a new rule or solver could have.
class InvariantsDeathTest : public testing::Test {
protected:
    void SetUp() override {
        if constexpr (!engine::checking)
            GTEST_SKIP() << "a release build does not check";
        GTEST_FLAG_SET(death_test_style, "threadsafe");
    }

    static Compilation twoLessonsOnDifferentDays() {
        SmallSchool school;
        const std::vector lessons{school.lesson(at(mon, 1)), school.lesson(at(tue, 1))};
        school.must(RuleKind::Spread, group(lessons), {arg::min(1)});
        return compile(school);
    }

    static constexpr engine::EventIx first{0};
    static constexpr engine::Change toTuesday{first, {engine::Start::at(1, 3)}};
    Compilation compilation = twoLessonsOnDifferentDays();
};

TEST_F(InvariantsDeathTest, ATermThatDoesNotWatchWhatItReads) {
    engine::State(compilation.problem, compilation.current).apply({&toTuesday, 1});
    compilation.problem.events[first].timeWatchers.clear();
    EXPECT_DEATH(engine::State(compilation.problem, compilation.current).apply({&toTuesday, 1}), "amounts_ == recount");
}

TEST_F(InvariantsDeathTest, ACostThatGoesWrongLateInASearch) {
    engine::State state(compilation.problem, compilation.current);
    const auto weighMoves = [&](int count) {
        for (; count > 0; --count)
            state.evaluate({&toTuesday, 1});
    };
    state.apply({&toTuesday, 1});
    weighMoves(5000);
    for (engine::Term& term : compilation.problem.terms)
        term.unit = term.unit * 2;
    EXPECT_DEATH(weighMoves(compilation.problem.faultCount()), "cost_ == recount");
}

TEST_F(InvariantsDeathTest, AMoveThatCannotBeMade) {
    engine::State state(compilation.problem, compilation.current);
    EXPECT_DEATH(state.apply(std::vector{toTuesday, toTuesday}), "adjacent_find");
    const engine::Change pastTheDay{first, {engine::Start::at(0, 6)}};
    EXPECT_DEATH(state.apply({&pastTheDay, 1}), "fitsTheWeek");
    engine::Random random(1);
    EXPECT_DEATH(engine::MoveBuilder(state.board(), random).changeTeacher(first, 0), "teacherOptions");
}

TEST_F(InvariantsDeathTest, AProblemWhoseListsDisagree) {
    engine::Problem& problem = compilation.problem;
    problem.resources[problem.events[first].resources.front()].users.clear();
    EXPECT_DEATH(engine::checkProblem(problem), "users");
    problem.events[first].starts.pop_back();
    EXPECT_DEATH(engine::checkProblem(problem), "starts");
}

} // namespace
} // namespace orario::test
