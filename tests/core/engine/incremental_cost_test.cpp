#include "core/engine/move_builder.h"
#include "core/model/lists.h"
#include "core/solvers/greedy.h"
#include "core/solvers/neighbourhood.h"
#include "tests/support/random_school.h"

#include <gtest/gtest.h>
#include <rapidcheck.h>

namespace orario::test {
namespace {

using engine::Change;
using engine::EventIx;
using engine::State;

/// Anything that a hand could do: any start that fits the day, or none, and any room.
Change arbitraryChange(const Compilation& compilation, const School& school, engine::Random& random) {
    const engine::Problem& problem = compilation.problem;
    const EventIx index{random.below(problem.events.size())};
    const engine::Event& event = problem.events[index];
    engine::Spot spot;
    if (random.chance(0.9))
        spot.start = engine::Start::at(random.below(problem.days), random.below(problem.periods - event.length + 1));
    if (random.chance(0.7))
        spot.room = {countOf(school.teachers) + random.below(countOf(school.rooms))};
    spot.teacher = random.below(std::max(1, countOf(event.teacherOptions)));
    return {index, spot};
}

void requireSameAsRecount(const State& state) {
    const State recount(state.problem(), state.solution());
    RC_ASSERT(state.cost() == recount.cost());
    RC_ASSERT(sortedSet(state.hardFaults()) == sortedSet(recount.hardFaults()));
    RC_ASSERT(sortedSet(state.softFaults()) == sortedSet(recount.softFaults()));
}

void walkRandomly(const School& school, std::uint64_t seed) {
    const Compilation compilation = compile(school);
    const engine::Penalties penalties(compilation.problem, 1, 1);
    engine::Random random(seed);
    State state(compilation.problem, compilation.current);
    solvers::placeGreedily(state, penalties, random);
    solvers::Neighbourhood neighbourhood(state, random, {});
    for (int step = 0; step < 150; ++step) {
        const engine::Move drawn = neighbourhood.draw(penalties, 1e9);
        const std::vector<Change> move = random.chance(0.3) ? std::vector{arbitraryChange(compilation, school, random)}
                                                            : std::vector(drawn.begin(), drawn.end());
        const engine::Solution before = state.solution();
        const engine::Cost costBefore = state.cost();
        const engine::Cost predicted = costBefore + state.evaluate(move);
        const double weight = state.weigh(move, penalties, 1e9).value();
        RC_ASSERT(!state.tryApply(move, penalties, weight - 0.01));
        RC_ASSERT(state.solution() == before);

        if (random.chance(0.5))
            state.apply(move);
        else
            RC_ASSERT(state.tryApply(move, penalties, weight + 0.01));
        RC_ASSERT(state.cost() == predicted);
        requireSameAsRecount(state);
        if (random.chance(0.3)) {
            state.assign(before);
            RC_ASSERT(state.cost() == costBefore);
            requireSameAsRecount(state);
        }
    }
}

class IncrementalCost : public testing::TestWithParam<Family> {};

TEST_P(IncrementalCost, EqualsARecountAfterMovesAndUndos) {
    EXPECT_TRUE(rc::check([] {
        RandomSchools schools([](int bound) { return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(0, bound)); });
        SmallSchool school = schools.rich();
        for (int count = 0; count < 3; ++count)
            schools.addRule(school, GetParam());
        schools.addRule(school, families()[static_cast<std::size_t>(schools.below(countOf(families())))]);
        walkRandomly(school, *rc::gen::arbitrary<std::uint64_t>());
    }));
}

INSTANTIATE_TEST_SUITE_P(EveryFamily, IncrementalCost, testing::ValuesIn(families().begin(), families().end()),
                         [](const auto& test) { return QString(test.param.key).replace('-', '_').toStdString(); });

} // namespace
} // namespace orario::test
