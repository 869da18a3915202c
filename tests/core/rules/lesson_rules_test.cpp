#include "core/rules/families/allowed_rooms.h"
#include "core/rules/families/allowed_times.h"
#include "core/rules/families/day_edge.h"
#include "core/rules/families/few_rooms.h"
#include "core/rules/families/order.h"
#include "core/rules/families/slot_count.h"
#include "core/rules/families/spread.h"
#include "core/rules/families/together.h"
#include "tests/core/rules/rule_test.h"

namespace orario::test {
namespace {

class LessonRules : public RuleTest {
protected:
    /// A lesson that clashes with nothing.
    LessonId loose(Slot start, int length = 1, std::optional<RoomId> room = {}) {
        return school.lesson(start, {.length = length, .teachers = {}, .classes = {}, .room = room});
    }
};

TEST_F(LessonRules, AllowedTimes) {
    school.lesson(at(mon, 1), {.length = 3, .classes = {twoB}});
    const std::vector first{at(mon, 1)};
    EXPECT_EQ(costs(AllowedTimes, LessonFilter{.schoolClass = french}, {arg::times(first)}), are(2, 2));
    EXPECT_EQ(costs(AllowedTimes, LessonFilter{}, {arg::times(first), arg::startsOnly(true)}), met);
    for (const LessonFilter& other : {LessonFilter{.teacher = birch},
                                      {.schoolClass = oneA},
                                      {.subject = art},
                                      {.tag = exam},
                                      {.length = 2},
                                      {.position = 2}})
        EXPECT_EQ(costs(AllowedTimes, other, {arg::times(first)}), met);
    EXPECT_EQ(reason(AllowedTimes, LessonFilter{}, {arg::times({at(tue, 1)}), arg::startsOnly(true)}),
              "Not met: “Lessons of Maths 2B (Ash) start only in Tue 1”");
}

TEST_F(LessonRules, DayEdge) {
    const LessonId lesson = school.lesson(at(mon, 2));
    school.lesson(at(mon, 4), {.length = 2, .teachers = {birch}});
    school.lesson(at(mon, 1), {.classes = {twoB}});
    EXPECT_EQ(costs(DayEdge, group({lesson})), are(2, 1));
    EXPECT_EQ(costs(DayEdge, group({lesson}), {arg::edge(Edge::First)}), met);
    EXPECT_EQ(costs(DayEdge, group({lesson}), {arg::whose(Whose::Teachers)}), met);
    EXPECT_EQ(costs(DayEdge, group({lesson}), {arg::edge(Edge::First), arg::whose(Whose::Teachers)}), are(1, 1));
    EXPECT_EQ(reason(DayEdge, group({lesson})), "Not met: “Lessons of Maths 1A (Ash) end their class's day”");
}

TEST_F(LessonRules, Spread) {
    const LessonGroups lessons = group({loose(at(mon, 1)), loose(at(mon, 3)), loose(at(wed, 1))});
    EXPECT_EQ(costs(Spread, lessons, {arg::min(1)}), are(1, 1));
    EXPECT_EQ(costs(Spread, lessons, {arg::min(2)}), are(2, 2));
    EXPECT_EQ(costs(Spread, lessons, {arg::max(1)}), are(2, 2));
    EXPECT_EQ(reason(Spread, lessons, {arg::min(1)}), "Not met: “Lessons of Maths are on different days”");
}

TEST_F(LessonRules, SpreadHasMustsEvenAsAWishOfNoWeight) {
    school.week.breaks = {at(mon, 3)};
    const LessonId first = loose(at(mon, 1));
    const LessonId second = loose(at(mon, 2));
    const LessonId afterBreak = loose(at(mon, 4));
    school.wish(Spread, group({first, second}), {arg::min(1), arg::maxPerDay(2), arg::adjacentIfSameDay(true)}, 0);
    EXPECT_EQ(school.cost(), noCost);
    school.wish(Spread, group({second, afterBreak}), {arg::min(1), arg::adjacentIfSameDay(true)}, 0);
    EXPECT_EQ(school.cost(), hard(1));
    school.wish(Spread, group({first, second, afterBreak}), {arg::min(1), arg::maxPerDay(2)}, 0);
    EXPECT_EQ(school.cost(), hard(2));
}

TEST_F(LessonRules, Doubles) {
    const LessonGroups lessons =
        group({loose(at(mon, 1)), loose(at(mon, 2)), loose(at(tue, 1)), loose(at(tue, 3)), loose(at(wed, 1), 2)});
    EXPECT_EQ(costs(Doubles, lessons, {arg::min(2)}), met);
    EXPECT_EQ(costs(Doubles, lessons, {arg::min(3)}), are(1, 1));
    EXPECT_EQ(reason(Doubles, lessons, {arg::min(3)}),
              "Not met: “Lessons of Maths make two periods in a row on at least 3 days”");
}

TEST_F(LessonRules, Together) {
    const LessonGroups lessons = group({loose(at(mon, 1)), loose(at(mon, 2)), loose(at(tue, 1)), loose(at(mon, 1))});
    EXPECT_EQ(costs(Together, lessons), are(5, 5));
    EXPECT_EQ(costs(Together, lessons, {arg::same(Same::Day)}), are(3, 3));
    EXPECT_EQ(costs(Together, lessons, {named(Together, "same", "period")}), are(3, 3));
    EXPECT_EQ(reason(Together, lessons), "Not met: “Lessons of Maths start at the same time”");
}

TEST_F(LessonRules, Apart) {
    const LessonId first = loose(at(mon, 1), 3);
    const LessonId overlapping = loose(at(mon, 2), 2);
    const LessonId late = loose(at(mon, 6));
    EXPECT_EQ(costs(Apart, group({first, overlapping, late})), are(2, 2));
    EXPECT_EQ(costs(Apart, group({late, first}), {arg::min(2)}), met);
    EXPECT_EQ(costs(Apart, group({late, first}), {arg::min(3)}), are(1, 1));
    EXPECT_EQ(costs(Apart, group({late, first}), {arg::max(0)}), are(2, 2));
    EXPECT_EQ(reason(Apart, group({late, loose(at(mon, 6))})), "Not met on Mon: “Lessons of Maths do not overlap”");
}

TEST_F(LessonRules, Order) {
    school.week.breaks = {at(mon, 3)};
    const LessonId first = loose(at(mon, 1), 2);
    const LessonId second = loose(at(mon, 4));
    const LessonId third = loose(at(mon, 5));
    const LessonId nextDay = loose(at(tue, 1));
    EXPECT_EQ(costs(Order, group({first, third, nextDay})), met);
    EXPECT_EQ(costs(Order, group({nextDay, third, first})), are(2, 2));
    EXPECT_EQ(costs(Order, group({third, nextDay, first}), {arg::sequence(Sequence::BeforeIfSameDay)}), are(1, 1));
    EXPECT_EQ(costs(Order, group({first, second, third}), {arg::sequence(Sequence::DirectlyBefore)}), met);
    EXPECT_EQ(costs(Order, group({first, third}), {arg::sequence(Sequence::DirectlyBefore)}), are(1, 1));
    EXPECT_EQ(costs(Order, group({third, first, second}), {arg::sequence(Sequence::Adjacent)}), met);
    EXPECT_EQ(costs(Order, group({third, first, nextDay}), {arg::sequence(Sequence::Adjacent)}), are(2, 1));
    EXPECT_EQ(reason(Order, group({second, first})), "Not met: “Lessons of Maths come in this order”");
}

TEST_F(LessonRules, SlotCount) {
    const LessonGroups lessons = group({loose(at(mon, 1), 2), loose(at(mon, 1)), loose(at(tue, 1))});
    const std::vector times{at(mon, 1), at(mon, 2), at(mon, 3)};
    const Counted atOnce = Counted::LessonsAtOnce;
    EXPECT_EQ(costs(SlotCount, lessons, {arg::max(1), arg::times(times)}), are(1, 1));
    EXPECT_EQ(costs(SlotCount, lessons, {arg::min(3), arg::times(times)}), are(1, 1));
    EXPECT_EQ(costs(SlotCount, lessons, {arg::min(2), arg::times(times), arg::counted(atOnce)}), are(1, 1));
    EXPECT_EQ(costs(SlotCount, lessons, {arg::min(2), arg::times(times), arg::counted(atOnce), arg::evenIfEmpty(true)}),
              are(3, 3));
    EXPECT_EQ(reason(SlotCount, lessons, {arg::max(1), arg::times(times), arg::counted(atOnce)}),
              "Not met on Mon: “In Mon 1, Mon 2 and Mon 3, at most 1 lesson of Maths at once”");
}

TEST_F(LessonRules, AllowedRooms) {
    const LessonGroups lessons = group({loose(at(mon, 1), 2, lab), loose(at(tue, 1)), loose(at(wed, 1), 1, room1)});
    EXPECT_EQ(costs(AllowedRooms, lessons, {arg::rooms({room1, room2})}), are(2, 2));
    EXPECT_EQ(reason(AllowedRooms, group({{1}}), {arg::rooms({room1, room2})}),
              "Not met: “Lessons of Maths are held in one of Room 1 and Room 2”");
}

TEST_F(LessonRules, HomeRoomsGiveWayToLocksAndNamedRooms) {
    const LessonId lesson = school.lesson(at(mon, 1), {.room = lab});
    school.lesson(at(tue, 1), {.teachers = {ash, birch}, .classes = {oneA, twoB}});
    const RuleArguments home{arg::rooms({room1})};
    EXPECT_EQ(costs(AllowedRooms, only(ash), home), are(1, 1));
    EXPECT_EQ(reason(AllowedRooms, only(oneA), home), "Not met: “1A has Room 1 as home room”");
    school.placement(lesson).roomLocked = true;
    EXPECT_EQ(costs(AllowedRooms, only(ash), home), met);
    school.placement(lesson).roomLocked = false;
    school.wish(AllowedRooms, group({lesson}), {arg::rooms({lab})});
    EXPECT_EQ(costs(AllowedRooms, only(ash), home), met);
    school.placement(lesson).room.reset();
    EXPECT_EQ(costs(AllowedRooms, only(ash), home), are(1, 2));
}

TEST_F(LessonRules, FewRooms) {
    const LessonGroups lessons =
        group({loose(at(mon, 1), 1, lab), loose(at(mon, 2), 1, room1), loose(at(mon, 3)), loose(at(tue, 1), 1, room2)});
    EXPECT_EQ(costs(FewRooms, lessons, {arg::max(1)}), are(2, 2));
    EXPECT_EQ(costs(FewRooms, lessons, {arg::sameIfAdjacent(true)}), are(1, 1));
    EXPECT_EQ(reason(FewRooms, lessons, {arg::max(2)}), "Not met: “Lessons of Maths use at most 2 rooms”");
}

} // namespace
} // namespace orario::test
