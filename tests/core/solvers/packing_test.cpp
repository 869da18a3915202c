#include "core/solvers/greedy.h"
#include "core/solvers/packing/room_matcher.h"
#include "core/solvers/qaurooni/grouping.h"
#include "core/solvers/qaurooni/operators.h"
#include "tests/core/solvers/workbench.h"
#include "tests/support/random_school.h"

#include <gtest/gtest.h>

namespace orario::test {
namespace {

using solvers::Packing;
using solvers::SlotIx;
using Slots = std::vector<int>;

constexpr int none = -1;

struct PackingBench : Workbench {
    using Workbench::Workbench;

    /// Each lesson in the given slot, and in the first of its rooms that is free.
    [[nodiscard]] Packing costed(const Slots& slots) const {
        Packing packing(layout);
        for (engine::EventIx lesson{0}; const int slot : slots) {
            std::vector<solvers::Place> places;
            if (slot != none)
                packing.appendPlaces(lesson, {slot}, places);
            if (slot != none)
                packing.put(lesson, places.at(0));
            ++lesson.value;
        }
        return packing;
    }

    solvers::Layout layout{compilation.problem, solvers::greedySolution(worker)};
    engine::Random random{1};
};

Slots slotsIn(const Packing& packing) {
    Slots slots;
    for (const engine::EventIx lesson : packing.layout().problem().events.indices())
        slots.push_back(packing.placeOf(lesson).slot.value);
    return slots;
}

/// A lesson for each of these teachers, without classes, in the first `slots` periods of Monday.
SmallSchool lessonsOf(const std::vector<std::vector<TeacherId>>& teachers, int slots) {
    SmallSchool school;
    for (const std::vector<TeacherId>& team : teachers)
        school.course({1}, {.teachers = team, .classes = {}});
    std::vector<Slot> times;
    for (int period = 1; period <= slots; ++period)
        times.push_back(at(mon, period));
    school.must(RuleKind::AllowedTimes, LessonFilter{}, {arg::times(times)});
    return school;
}

TEST(Layout, FixedLessonsAndMustsBetweenTwoNarrowThePlaces) {
    SmallSchool school = lessonsOf({{ash}, {birch}, {ash}}, 4);
    school.courses[2].lessons[0].fixedStart = at(mon, 1);
    school.must(RuleKind::Order, group({{1}, {2}}));
    const PackingBench bench(school);
    EXPECT_TRUE(bench.layout.holdsEveryMust());
    EXPECT_EQ(bench.layout.lessons().size(), 2);
    EXPECT_EQ(bench.layout[{0}].slots, (std::vector<SlotIx>{{1}, {2}, {3}}));
    const Packing packing = bench.costed({2, none});
    EXPECT_FALSE(packing.isClear({1}, {2}));
    EXPECT_TRUE(packing.isClear({1}, {3}));
}

TEST(Layout, NoOperatorLetsLessonsClash) {
    for (std::uint64_t seed = 0; seed < 30; ++seed) {
        PackingBench bench(RandomSchools(seededDraw(seed)).plain());
        Packing sparse(bench.layout);
        Packing full(bench.layout);
        solvers::scatter(sparse, bench.random);
        solvers::rebuild(full, bench.worker);
        solvers::inject(sparse, full, solvers::CellRange::drawnFrom(bench.layout, bench.random));
        solvers::Shover(bench.layout, {}).shove(sparse, bench.random);
        solvers::expandClique(sparse, {bench.random.below(bench.layout.slotCount())}, bench.random);
        solvers::injectSlots(full, sparse, {2}, {7});
        solvers::shuffleAndFill(full, 50, bench.worker);
        for (const Packing& packing : {sparse, full})
            EXPECT_EQ(engine::State(bench.compilation.problem, packing.solution()).cost().hard,
                      std::ssize(packing.unplaced()))
                << seed;
    }
}

TEST(RoomMatcher, SendsOccupantsOnToMakeRoom) {
    SmallSchool school = lessonsOf({{ash}, {birch}, {cedar}}, 2);
    school.courses[0].rooms = {room1, room2};
    school.courses[1].rooms = school.courses[2].rooms = {room1};
    const PackingBench bench(school);
    Packing packing = bench.costed({0, none, none});
    solvers::RoomMatcher matcher(packing);
    EXPECT_TRUE(matcher.seat({1}, {0}));
    EXPECT_EQ(packing.placeOf({0}).choice, 1);
    EXPECT_FALSE(matcher.seat({2}, {0}));
    EXPECT_EQ(slotsIn(packing), (Slots{0, 0, none}));
}

TEST(ShovingOperators, RecombinationInjectsARangeAndRemovesDuplicates) {
    PackingBench bench(lessonsOf({{ash}, {ash}, {ash}, {ash}}, 4));
    Packing host = bench.costed({0, 1, 2, 3});
    EXPECT_EQ(solvers::inject(host, bench.costed({1, 3, 0, 2}), {1, 2}), 2);
    EXPECT_EQ(slotsIn(host), (Slots{1, none, none, 2}));
    solvers::reinsert(host, bench.random);
    EXPECT_TRUE(std::ranges::is_permutation(slotsIn(host), Slots{0, 1, 2, 3}));
}

TEST(ShovingOperators, MutationEmptiesAWholeSlot) {
    SmallSchool school = lessonsOf({{ash}, {birch}, {ash}, {birch}}, 2);
    school.week.days.resize(1);
    school.week.periods.resize(2);
    PackingBench bench(school);
    Packing packing = bench.costed({0, 0, 1, 1});
    solvers::emptySlots(packing, 1, bench.random);
    EXPECT_TRUE(slotsIn(packing) == (Slots{none, none, 1, 1}) || slotsIn(packing) == (Slots{0, 0, none, none}));
}

TEST(ShovingOperators, ACliqueGrowsOnlyAtTheExpenseOfSmallerOnes) {
    PackingBench bench(lessonsOf({{ash}, {birch}, {cedar}}, 2));
    Packing packing = bench.costed({0, 0, 1});
    solvers::expandClique(packing, {1}, bench.random);
    EXPECT_EQ(slotsIn(packing), (Slots{0, 0, 1}));
    solvers::expandClique(packing, {0}, bench.random);
    EXPECT_EQ(slotsIn(packing), (Slots{0, 0, 0}));
}

TEST(ShovingOperators, AShovePushesOutTheFewestStudentsAndRaisesTheirIndex) {
    SmallSchool school = lessonsOf({{ash, birch}, {ash}, {ash}, {birch}}, 2);
    for (std::size_t course = 0; const int students : {5, 30, 10, 12})
        school.courses[course++].students = students;
    PackingBench bench(school);
    Packing packing = bench.costed({none, 0, 1, 1});
    solvers::Shover shover(bench.layout, {});
    EXPECT_EQ(shover.distance(packing), 30 + 10 + 12 + 5);
    shover.shove(packing, bench.random);
    EXPECT_EQ(slotsIn(packing), (Slots{1, 0, none, none}));
    EXPECT_EQ(shover.indexOf({2}), 5 + 30 + 1);
    EXPECT_EQ(shover.indexOf({3}), 5 + 1);
    EXPECT_EQ(shover.distance(packing), 36 + 10 + 6 + 12);
}

TEST(ShovingOperators, FitnessCountsSeatsAndFeaturesThatAreWasted) {
    SmallSchool school = lessonsOf({{ash}}, 2);
    school.features = {{{{1}, "Piano"}}};
    school.rooms[0].capacity = 30;
    school.rooms[0].features = {{1}};
    school.courses[0].rooms = {room1};
    school.courses[0].students = 24;
    const PackingBench bench(school);
    EXPECT_EQ(solvers::Shover(bench.layout, {}).distance(bench.costed({0})), 6 + 1);
}

TEST(ShovingOperators, DistanceToDiversityCountsThePairsThatNeverMeet) {
    const PackingBench bench(lessonsOf({{ash}, {birch}, {cedar}, {ash}}, 3));
    const Packing one = bench.costed({0, 0, 1, 2});
    const Packing other = bench.costed({0, 1, 1, 1});
    EXPECT_EQ(solvers::countUnpaired({&one}), 4);
    EXPECT_EQ(solvers::countUnpaired({&one, &other}), 1);
}

TEST(GroupingOperators, RecombinationDropsEverySlotWithADuplicate) {
    const PackingBench bench(lessonsOf({{ash}, {birch}, {ash}, {cedar}}, 3));
    Packing host = bench.costed({0, 0, 1, 2});
    EXPECT_EQ(solvers::injectSlots(host, bench.costed({1, 0, 0, 0}), {1}, {1}), 2);
    EXPECT_EQ(slotsIn(host), (Slots{1, none, none, 2}));
}

TEST(GroupingOperators, RebuildingPlacesTheTightestFirstAndSparesTheOthers) {
    SmallSchool school = lessonsOf({{ash}, {ash}, {ash}}, 3);
    school.must(RuleKind::AllowedTimes, group({{1}}), {arg::times({at(mon, 1), at(mon, 2)})});
    school.must(RuleKind::AllowedTimes, group({{2}}), {arg::times({at(mon, 1), at(mon, 2)})});
    PackingBench bench(school);
    for (int round = 0; round < 10; ++round) {
        Packing packing(bench.layout);
        solvers::rebuild(packing, bench.worker);
        EXPECT_TRUE(packing.unplaced().empty());
    }
}

TEST(GroupingOperators, ShufflingOpensAPlace) {
    PackingBench bench(lessonsOf({{ash}, {birch}, {ash, birch}}, 2));
    Packing packing = bench.costed({0, 1, none});
    solvers::shuffleAndFill(packing, 100, bench.worker);
    EXPECT_TRUE(packing.unplaced().empty());
}

} // namespace
} // namespace orario::test
