#include "core/engine/move_builder.h"
#include "core/rules/families/order.h"
#include "tests/support/small_school.h"

#include <gtest/gtest.h>

namespace orario::test {
namespace {

/// The school after a chain that starts with its first lesson.
SmallSchool afterChain(SmallSchool school, int day, int period, int reach = 12) {
    const Compilation compilation = compile(school);
    engine::State state(compilation.problem, compilation.current);
    engine::Random random(1);
    engine::MoveBuilder moves(state.board(), random);
    state.apply(moves.chain({0}, engine::Start::at(day - 1, period - 1), reach));
    school.timetable() = compilation.timetableOf(state.solution(), school.timetable());
    return school;
}

TEST(Chain, SwapsEveryLessonInTheWay) {
    SmallSchool school;
    const LessonId moved = school.lesson(at(mon, 1));
    const LessonId sameClass = school.lesson(at(tue, 2), {.teachers = {birch}});
    const LessonId itsTeacher = school.lesson(at(mon, 1), {.teachers = {birch}, .classes = {twoB}});
    const LessonId bystander = school.lesson(at(mon, 1), {.teachers = {cedar}, .classes = {}});
    SmallSchool after = afterChain(school, 2, 2);
    EXPECT_EQ(after.placement(moved).start, at(tue, 2));
    EXPECT_EQ(after.placement(sameClass).start, at(mon, 1));
    EXPECT_EQ(after.placement(itsTeacher).start, at(tue, 2));
    EXPECT_EQ(after.placement(bystander).start, at(mon, 1));
    EXPECT_EQ(afterChain(school, 2, 2, 1).cost(), hard(1));
}

TEST(Chain, LeavesALockedLessonToClash) {
    SmallSchool school;
    school.lesson(at(mon, 1));
    const LessonId locked = school.lesson(at(tue, 2), {.teachers = {birch}});
    school.placement(locked).timeLocked = true;
    SmallSchool after = afterChain(school, 2, 2);
    EXPECT_EQ(after.placement(locked).start, at(tue, 2));
    EXPECT_EQ(after.cost(), hard(1));
}

TEST(Chain, SlidesASingleAndADoublePastEachOther) {
    SmallSchool school;
    school.lesson(at(mon, 1));
    const LessonId pair = school.lesson(at(mon, 2), {.length = 2});
    EXPECT_EQ(afterChain(school, 1, 3).placement(pair).start, at(mon, 1));
}

TEST(Chain, BringsLinkedLessonsAlongPastABreak) {
    SmallSchool school;
    school.week.breaks = {at(wed, 3)};
    const LessonId first = school.lesson(at(mon, 1));
    const LessonId parallel = school.lesson(at(mon, 1), {.teachers = {birch}, .classes = {twoB}});
    const LessonId next = school.lesson(at(mon, 2));
    school.must(RuleKind::Together, group({first, parallel}));
    school.must(RuleKind::Order, group({first, next}), {arg::sequence(Sequence::DirectlyBefore)});
    SmallSchool after = afterChain(school, 3, 2);
    EXPECT_EQ(after.placement(parallel).start, at(wed, 2));
    EXPECT_EQ(after.placement(next).start, at(wed, 4));
}

TEST(Chain, SendsARoomsOccupantToAFreeRoom) {
    SmallSchool school;
    const LessonId moved = school.lesson(at(mon, 1), {.room = room1});
    const LessonId occupant = school.lesson(at(tue, 2), {.teachers = {birch}, .classes = {twoB}, .room = room1});
    school.courses[0].rooms = {room1, field};
    school.courses[1].rooms = {room1, room2};
    school.must(RuleKind::Availability, only(field), {arg::times({at(tue, 2)})});
    SmallSchool after = afterChain(school, 2, 2);
    EXPECT_EQ(after.placement(moved).room, room1);
    EXPECT_EQ(after.placement(occupant), (Placement{.start = at(tue, 2), .room = room2}));
}

TEST(Chain, DoesNotGoWhereAMustForbids) {
    SmallSchool school;
    const LessonId moved = school.lesson(at(mon, 1));
    school.must(RuleKind::Availability, only(ash), {arg::times({at(tue, 2)})});
    EXPECT_EQ(afterChain(school, 2, 2).placement(moved).start, at(mon, 1));
}

} // namespace
} // namespace orario::test
