#include "core/engine/random.h"
#include "core/io/tim/tim_format.h"
#include "core/solvers/automatic/ejection_search.h"
#include "tests/support/helpers.h"
#include "tests/support/small_school.h"

#include <gtest/gtest.h>

namespace orario::test {
namespace {

/// Invented. 4 events, 2 rooms, 1 feature, 2 students. The first student attends everything and the second the last two
/// events. Only the small room has the feature, which the first event needs.
constexpr const char* form2002 = "4 2 1 2\n"
                                 "1 2\n"
                                 "1 1 1 1\n0 0 1 1\n"
                                 "1\n0\n"
                                 "1\n0\n0\n0\n";

/// The second event may not be in the first slot, and comes before the first.
QByteArray form2007() {
    return form2002 + QByteArray("1 ").repeated(45) + "0 " + QByteArray("1 ").repeated(44 + 90) +
           "\n0 -1 0 0\n1 0 0 0\n0 0 0 0\n0 0 0 0\n";
}

struct SlotAndRoom {
    int slot = 0;
    int room = 0;
};

School timetabled(const QByteArray& tim, const std::vector<SlotAndRoom>& places) {
    School school = readTim(tim).school;
    for (int lesson = 1; const auto [slot, room] : places)
        school.timetable().placements[{lesson++}] = {.start = at({(slot / 9) + 1}, (slot % 9) + 1),
                                                     .room = RoomId{room + 1}};
    return school;
}

engine::Cost timCost(const QByteArray& tim, const std::vector<SlotAndRoom>& places) {
    return assess(timetabled(tim, places)).cost;
}

TEST(Tim, TheThreeWishesCountForEachStudent) {
    EXPECT_EQ(timCost(form2002, {{0, 0}, {1, 0}, {3, 1}, {4, 1}}), noCost);
    EXPECT_EQ(timCost(form2002, {{0, 0}, {1, 0}, {2, 1}, {3, 1}}), soft(2)) << "four in a row";
    EXPECT_EQ(timCost(form2002, {{0, 0}, {1, 0}, {7, 1}, {8, 1}}), soft(2)) << "the last period";
    EXPECT_EQ(timCost(form2002, {{0, 0}, {1, 0}, {3, 1}, {9, 1}}), soft(3)) << "a single lesson on a day";
}

TEST(Tim, RoomsMustFitAndThe2007FormAddsTimesAndOrder) {
    EXPECT_EQ(timCost(form2002, {{0, 1}, {1, 0}, {3, 0}, {4, 1}}), hard(2));
    EXPECT_EQ(timCost(form2007(), {{2, 0}, {1, 0}, {4, 1}, {5, 1}}), noCost);
    EXPECT_EQ(timCost(form2007(), {{1, 0}, {0, 0}, {4, 1}, {5, 1}}), hard(1));
    EXPECT_EQ(timCost(form2007(), {{1, 0}, {2, 0}, {4, 1}, {5, 1}}), hard(1));
}

TEST(Tim, AFaultNamesItsLineAndTable) {
    const auto errorIn = [](const QByteArray& tim) { return errorOf([&] { readTim(tim); }); };
    EXPECT_EQ(errorIn("4 2 1 2\n1 2\n1 2"),
              "line 3: in the table of who attends what, expected a whole number from 0 to 1, found \"2\"");
    EXPECT_EQ(errorIn("4 2 1 2\r\n1 x"),
              "line 2: in the sizes of the rooms, expected a whole number from 0 to 1000000, found \"x\"");
    EXPECT_EQ(errorIn(form2002 + QByteArray("1")),
              "line 11: the file ends too early, in the times allowed for each event");
    EXPECT_EQ(errorIn(form2007() + "0"), "line 16: there are more numbers than the counts in the first line allow for");
}

TEST(Sln, ALessonThatWouldBreakAMustIsWrittenAsUnplaced) {
    const Written clean = writeSln(timetabled(form2002, {{0, 0}, {44, 1}, {3, 1}}));
    EXPECT_EQ(clean.bytes, "0 0\n44 1\n3 1\n-1 -1\n");
    EXPECT_TRUE(clean.omitted.isEmpty());
    // The third lesson's room is too small, and it clashes with the second.
    const Written mended = writeSln(timetabled(form2002, {{0, 0}, {3, 1}, {3, 0}, {4, 1}}));
    EXPECT_EQ(mended.bytes, "0 0\n3 1\n-1 -1\n4 1\n");
    EXPECT_EQ(mended.omitted.size(), 1);
}

TEST(Sln, AnotherWeekIsRefused) {
    EXPECT_TRUE(errorOf([] { writeSln(SmallSchool()); }).starts_with("a .sln file holds only a week of 5 days"));
}

/// Every slot of two rooms is needed. Each student attends one of the two events in most slots of a hidden timetable.
QByteArray plantedTim(int students) {
    engine::Random random(1);
    QByteArray tim = "90 2 0 " + QByteArray::number(students) + "\n99 99\n";
    for (int cell = 0; cell < students * 45; ++cell)
        tim += random.pick(std::array{"1 0 ", "0 1 ", "0 0 "});
    return tim;
}

TEST(Tim, EveryPackingMethodFindsAHiddenTimetable) {
    const School school = readTim(plantedTim(20)).school;
    EXPECT_TRUE(solvers::suitsEjectionSearch(compile(school).problem));
    EXPECT_EQ(assess(solved(school, untilFeasible(1'000'000))).cost.hard, 0);
    for (const char* solver : {"ma-shove", "gga"})
        EXPECT_EQ(assess(solved(school, untilFeasible(2000, solver))).cost.hard, 0) << solver;
}

} // namespace
} // namespace orario::test
