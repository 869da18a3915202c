#include "core/rules/families/place_changes.h"
#include "core/rules/families/rest.h"
#include "core/rules/families/span.h"
#include "core/rules/families/tag_gap.h"
#include "tests/core/rules/rule_test.h"

namespace orario::test {
namespace {

using PeopleRules = RuleTest;

TEST_F(PeopleRules, Hours) {
    school.lesson(at(mon, 1), {.length = 3, .tags = {sport}});
    school.lesson(at(mon, 5), {.length = 2, .kind = CourseKind::Standby});
    school.lesson(at(tue, 1));
    EXPECT_EQ(costs(Hours, only(ash), {arg::max(3)}), are(2, 1));
    EXPECT_EQ(costs(Hours, only(ash), {arg::max(3), arg::teachingOnly(true)}), met);
    EXPECT_EQ(costs(Hours, only(ash), {arg::max(2), arg::tag(sport)}), are(1, 1));
    EXPECT_EQ(costs(Hours, only(oneA), {arg::max(1), arg::from(PeriodId{3}), arg::until(PeriodId{5})}), are(1, 1));
    EXPECT_EQ(costs(Hours, only(ash), {arg::min(2)}), are(1, 1));
    EXPECT_EQ(costs(Hours, only(ash), {arg::min(2), arg::evenIfEmpty(true)}), are(3, 2));
    EXPECT_EQ(costs(Hours, only(ash), {arg::max(4), arg::per(Per::Week)}), are(2, 2));
    EXPECT_EQ(reason(Hours, Selection<Teacher>{.all = true}, {arg::max(4)}),
              "Not met on Mon: “Ash has at most 4 periods a day”");
}

TEST_F(PeopleRules, AMinimumOfHoursCountsThePeriodsToMove) {
    school.lesson(at(mon, 1), {.length = 4});
    school.lesson(at(tue, 1), {.length = 4});
    school.lesson(at(wed, 1), {.length = 3});
    EXPECT_EQ(costs(Hours, only(ash), {arg::min(4)}), are(3, 1));
    school.courses.back().lessons[0].length = 1;
    EXPECT_EQ(costs(Hours, only(ash), {arg::min(4)}), are(1, 1));
}

TEST_F(PeopleRules, HoursInARow) {
    school.lesson(at(mon, 1), {.length = 2});
    school.lesson(at(mon, 3), {.length = 2});
    school.lesson(at(mon, 6));
    EXPECT_EQ(costs(HoursInARow, only(ash), {arg::max(4)}), met);
    EXPECT_EQ(costs(HoursInARow, only(ash), {arg::max(2)}), are(2, 1));
    EXPECT_EQ(reason(HoursInARow, only(ash), {arg::max(3)}), "Not met on Mon: “Ash has at most 3 periods in a row”");
}

TEST_F(PeopleRules, Gaps) {
    for (const Slot slot : {at(mon, 1), at(mon, 6), at(tue, 2), at(tue, 4)})
        school.lesson(slot, {.room = lab});
    school.week.breaks = {at(mon, 2)};
    school.must(Availability, only(ash), {arg::times({at(mon, 3)})});
    EXPECT_EQ(costs(Gaps, only(ash), {arg::max(0)}), are(3, 3));
    EXPECT_EQ(costs(Gaps, only(ash), {arg::max(1)}), are(1, 1));
    EXPECT_EQ(costs(Gaps, only(oneA), {arg::max(1), arg::per(Per::Week)}), are(3, 3));
    EXPECT_EQ(costs(Gaps, only(lab), {arg::max(0)}), are(4, 4));
    EXPECT_EQ(reason(Gaps, only(ash), {arg::max(2), arg::per(Per::Week)}), "Not met: “Ash has at most 2 gaps a week”");
}

TEST_F(PeopleRules, Span) {
    for (const Slot slot : {at(mon, 1), at(mon, 5), at(tue, 2), at(tue, 5)})
        school.lesson(slot);
    EXPECT_EQ(costs(Span, only(ash), {arg::max(3)}), are(3, 3));
    EXPECT_EQ(costs(Span, only(ash), {arg::max(3), arg::oneLongerDay(true)}), are(2, 2));
    EXPECT_EQ(costs(Span, only(ash), {arg::max(4), arg::oneLongerDay(true)}), met);
    EXPECT_EQ(reason(Span, only(ash), {arg::max(4)}), "Not met on Mon: “Ash has days that span at most 4 periods”");
}

TEST_F(PeopleRules, EarlyStart) {
    school.lesson(at(mon, 2));
    school.lesson(at(tue, 3));
    EXPECT_EQ(costs(EarlyStart, only(oneA)), are(3, 3));
    EXPECT_EQ(costs(EarlyStart, only(oneA), {arg::max(2)}), are(1, 1));
    school.must(Availability, only(oneA), {arg::times({at(tue, 1)})});
    EXPECT_EQ(costs(EarlyStart, only(oneA), {arg::max(2)}), met);
    EXPECT_EQ(reason(EarlyStart, only(oneA), {arg::max(1)}),
              "Not met: “1A starts in the first period, or on at most 1 day in the second”");
}

TEST_F(PeopleRules, PlaceChanges) {
    school.lesson(at(mon, 1), {.room = room1});
    school.lesson(at(mon, 2), {.room = field});
    school.lesson(at(mon, 3), {.room = lab});
    school.lesson(at(mon, 4), {.room = room2});
    school.lesson(at(tue, 1), {.room = lab});
    EXPECT_EQ(costs(PlaceChanges, only(ash), {arg::max(0)}), are(2, 2));
    EXPECT_EQ(costs(PlaceChanges, only(ash), {arg::max(2), arg::per(Per::Week)}), met);
    EXPECT_EQ(costs(PlaceChanges, only(oneA), {arg::max(1), arg::place(Place::Room)}), are(2, 2));
    EXPECT_EQ(costs(PlaceChanges, only(ash), {arg::min(1)}), are(1, 1));
    EXPECT_EQ(reason(PlaceChanges, only(ash), {arg::max(1)}),
              "Not met on Mon: “Ash changes building at most 1 time a day”");
}

TEST_F(PeopleRules, TagGap) {
    school.lesson(at(mon, 1), {.tags = {sport}});
    school.lesson(at(mon, 2));
    school.lesson(at(mon, 3), {.length = 2, .tags = {exam}});
    EXPECT_EQ(costs(TagGap, only(oneA), {arg::min(1), arg::tag(sport), arg::secondTag(exam)}), met);
    EXPECT_EQ(costs(TagGap, only(oneA), {arg::min(3), arg::tag(sport), arg::secondTag(exam)}), are(1, 1));
    EXPECT_EQ(costs(TagGap, only(oneA), {arg::min(3), arg::tag(exam), arg::secondTag(sport)}), met);
    EXPECT_EQ(reason(TagGap, only(oneA), {arg::min(2), arg::tag(sport), arg::secondTag(exam)}),
              "Not met on Mon: “1A has at least 2 periods between a lesson tagged Sport and a later one tagged Exam”");
}

TEST_F(PeopleRules, Availability) {
    school.lesson(at(mon, 1), {.length = 3, .classes = {twoB}, .room = lab});
    const RuleArguments early{arg::times({at(mon, 1), at(tue, 1), at(wed, 1), at(mon, 2)})};
    EXPECT_EQ(costs(Availability, only(ash), early), are(2, 2));
    EXPECT_EQ(costs(Availability, only(french), early), are(2, 2));
    EXPECT_EQ(costs(Availability, only(lab), early), are(2, 2));
    EXPECT_EQ(costs(Availability, only(birch), early), met);
    EXPECT_EQ(reason(Availability, only(ash), early),
              "Not met: “Ash has no lessons in period 1 of every day and Mon 2”");
}

TEST_F(PeopleRules, DaysUsed) {
    school.lesson(at(mon, 4), {.length = 3});
    school.lesson(at(tue, 5), {.length = 2});
    EXPECT_EQ(costs(DaysUsed, only(ash), {arg::max(1)}), are(2, 1));
    EXPECT_EQ(costs(DaysUsed, only(ash), {arg::min(3)}), are(1, 1));
    EXPECT_EQ(costs(DaysUsed, only(ash), {arg::max(1), arg::until(PeriodId{4})}), met);
    EXPECT_EQ(reason(DaysUsed, only(ash), {arg::max(1), arg::from(PeriodId{6})}),
              "Not met: “Ash has lessons on at most 1 day a week in period 6”");
}

TEST_F(PeopleRules, Rest) {
    for (const Slot slot : {at(mon, 1), at(mon, 5), at(tue, 2), at(wed, 6)})
        school.lesson(slot);
    EXPECT_EQ(costs(Rest, only(ash), {arg::min(2)}), met);
    EXPECT_EQ(costs(Rest, only(ash), {arg::min(2), arg::circular(true)}), are(2, 2));
    EXPECT_EQ(reason(Rest, only(ash), {arg::min(3)}),
              "Not met on Mon: “Ash rests for at least 3 periods between days”");
}

TEST_F(PeopleRules, DayOff) {
    school.lesson(at(mon, 1), {.length = 3});
    school.lesson(at(tue, 1), {.length = 2});
    EXPECT_EQ(costs(DayOff, only(ash)), met);
    EXPECT_EQ(costs(DayOff, only(ash), {arg::day(mon)}), are(3, 1));
    EXPECT_EQ(reason(DayOff, only(ash), {arg::day(tue)}), "Not met on Tue: “Ash has Tue off”");
    school.lesson(at(wed, 1), {.length = 2});
    EXPECT_EQ(costs(DayOff, only(ash)), are(2, 1));
}

TEST_F(PeopleRules, TargetLoad) {
    school.lesson(at(mon, 1), {.length = 3});
    school.teachers[0].targetLoad = 6;
    EXPECT_EQ(costs(TargetLoad, Selection<Teacher>{.all = true}), are(3, 3));
    EXPECT_EQ(costs(TargetLoad, only(ash), {arg::max(2)}), are(1, 1));
    EXPECT_EQ(reason(TargetLoad, only(ash)), "Not met: “Ash has their target load”");
}

} // namespace
} // namespace orario::test
