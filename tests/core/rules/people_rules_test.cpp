#include "tests/core/rules/rule_test.h"

namespace orario::test {
namespace {

using PeopleRules = RuleTest;

TEST_F(PeopleRules, Hours) {
    school.lesson(at(mon, 1), {.length = 3, .tags = {sport}});
    school.lesson(at(mon, 5), {.length = 2, .kind = CourseKind::Standby});
    school.lesson(at(tue, 1));
    EXPECT_EQ(costs(Hours, only(ash), {.max = 3}), are(2, 1));
    EXPECT_EQ(costs(Hours, only(ash), {.max = 3, .teachingOnly = true}), met);
    EXPECT_EQ(costs(Hours, only(ash), {.max = 2, .tag = sport}), are(1, 1));
    EXPECT_EQ(costs(Hours, only(oneA), {.max = 1, .from = PeriodId{3}, .until = PeriodId{5}}), are(1, 1));
    EXPECT_EQ(costs(Hours, only(ash), {.min = 2}), are(1, 1));
    EXPECT_EQ(costs(Hours, only(ash), {.min = 2, .evenIfEmpty = true}), are(3, 2));
    EXPECT_EQ(costs(Hours, only(ash), {.max = 4, .per = Per::Week}), are(2, 2));
    EXPECT_EQ(reason(Hours, Selection<Teacher>{.all = true}, {.max = 4}),
              "Not met on Mon: “Ash has at most 4 periods a day”");
}

TEST_F(PeopleRules, AMinimumOfHoursCountsThePeriodsToMove) {
    school.lesson(at(mon, 1), {.length = 4});
    school.lesson(at(tue, 1), {.length = 4});
    school.lesson(at(wed, 1), {.length = 3});
    EXPECT_EQ(costs(Hours, only(ash), {.min = 4}), are(3, 1));
    school.courses.back().lessons[0].length = 1;
    EXPECT_EQ(costs(Hours, only(ash), {.min = 4}), are(1, 1));
}

TEST_F(PeopleRules, HoursInARow) {
    school.lesson(at(mon, 1), {.length = 2});
    school.lesson(at(mon, 3), {.length = 2});
    school.lesson(at(mon, 6));
    EXPECT_EQ(costs(HoursInARow, only(ash), {.max = 4}), met);
    EXPECT_EQ(costs(HoursInARow, only(ash), {.max = 2}), are(2, 1));
    EXPECT_EQ(reason(HoursInARow, only(ash), {.max = 3}), "Not met on Mon: “Ash has at most 3 periods in a row”");
}

TEST_F(PeopleRules, Gaps) {
    for (const Slot slot : {at(mon, 1), at(mon, 6), at(tue, 2), at(tue, 4)})
        school.lesson(slot, {.room = lab});
    school.week.breaks = {at(mon, 2)};
    school.must(Availability, only(ash), {.times = {at(mon, 3)}});
    EXPECT_EQ(costs(Gaps, only(ash), {.max = 0}), are(3, 3));
    EXPECT_EQ(costs(Gaps, only(ash), {.max = 1}), are(1, 1));
    EXPECT_EQ(costs(Gaps, only(oneA), {.max = 1, .per = Per::Week}), are(3, 3));
    EXPECT_EQ(costs(Gaps, only(lab), {.max = 0}), are(4, 4));
    EXPECT_EQ(reason(Gaps, only(ash), {.max = 2, .per = Per::Week}), "Not met: “Ash has at most 2 gaps a week”");
}

TEST_F(PeopleRules, Span) {
    for (const Slot slot : {at(mon, 1), at(mon, 5), at(tue, 2), at(tue, 5)})
        school.lesson(slot);
    EXPECT_EQ(costs(Span, only(ash), {.max = 3}), are(3, 3));
    EXPECT_EQ(costs(Span, only(ash), {.max = 3, .oneLongerDay = true}), are(2, 2));
    EXPECT_EQ(costs(Span, only(ash), {.max = 4, .oneLongerDay = true}), met);
    EXPECT_EQ(reason(Span, only(ash), {.max = 4}), "Not met on Mon: “Ash has days that span at most 4 periods”");
}

TEST_F(PeopleRules, EarlyStart) {
    school.lesson(at(mon, 2));
    school.lesson(at(tue, 3));
    EXPECT_EQ(costs(EarlyStart, only(oneA)), are(3, 3));
    EXPECT_EQ(costs(EarlyStart, only(oneA), {.max = 2}), are(1, 1));
    school.must(Availability, only(oneA), {.times = {at(tue, 1)}});
    EXPECT_EQ(costs(EarlyStart, only(oneA), {.max = 2}), met);
    EXPECT_EQ(reason(EarlyStart, only(oneA), {.max = 1}),
              "Not met: “1A starts in the first period, or on at most 1 day in the second”");
}

TEST_F(PeopleRules, PlaceChanges) {
    school.lesson(at(mon, 1), {.room = room1});
    school.lesson(at(mon, 2), {.room = field});
    school.lesson(at(mon, 3), {.room = lab});
    school.lesson(at(mon, 4), {.room = room2});
    school.lesson(at(tue, 1), {.room = lab});
    EXPECT_EQ(costs(PlaceChanges, only(ash), {.max = 0}), are(2, 2));
    EXPECT_EQ(costs(PlaceChanges, only(ash), {.max = 2, .per = Per::Week}), met);
    EXPECT_EQ(costs(PlaceChanges, only(oneA), {.max = 1, .place = Place::Room}), are(2, 2));
    EXPECT_EQ(costs(PlaceChanges, only(ash), {.min = 1}), are(1, 1));
    EXPECT_EQ(reason(PlaceChanges, only(ash), {.max = 1}),
              "Not met on Mon: “Ash changes building at most 1 time a day”");
}

TEST_F(PeopleRules, TagGap) {
    school.lesson(at(mon, 1), {.tags = {sport}});
    school.lesson(at(mon, 2));
    school.lesson(at(mon, 3), {.length = 2, .tags = {exam}});
    EXPECT_EQ(costs(TagGap, only(oneA), {.min = 1, .tag = sport, .secondTag = exam}), met);
    EXPECT_EQ(costs(TagGap, only(oneA), {.min = 3, .tag = sport, .secondTag = exam}), are(1, 1));
    EXPECT_EQ(costs(TagGap, only(oneA), {.min = 3, .tag = exam, .secondTag = sport}), met);
    EXPECT_EQ(reason(TagGap, only(oneA), {.min = 2, .tag = sport, .secondTag = exam}),
              "Not met on Mon: “1A has at least 2 periods between a lesson tagged Sport and a later one tagged Exam”");
}

TEST_F(PeopleRules, Availability) {
    school.lesson(at(mon, 1), {.length = 3, .classes = {twoB}, .room = lab});
    const RuleArguments early{.times = {at(mon, 1), at(tue, 1), at(wed, 1), at(mon, 2)}};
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
    EXPECT_EQ(costs(DaysUsed, only(ash), {.max = 1}), are(2, 1));
    EXPECT_EQ(costs(DaysUsed, only(ash), {.min = 3}), are(1, 1));
    EXPECT_EQ(costs(DaysUsed, only(ash), {.max = 1, .until = PeriodId{4}}), met);
    EXPECT_EQ(reason(DaysUsed, only(ash), {.max = 1, .from = PeriodId{6}}),
              "Not met: “Ash has lessons on at most 1 day a week in period 6”");
}

TEST_F(PeopleRules, Rest) {
    for (const Slot slot : {at(mon, 1), at(mon, 5), at(tue, 2), at(wed, 6)})
        school.lesson(slot);
    EXPECT_EQ(costs(Rest, only(ash), {.min = 2}), met);
    EXPECT_EQ(costs(Rest, only(ash), {.min = 2, .circular = true}), are(2, 2));
    EXPECT_EQ(reason(Rest, only(ash), {.min = 3}), "Not met on Mon: “Ash rests for at least 3 periods between days”");
}

TEST_F(PeopleRules, DayOff) {
    school.lesson(at(mon, 1), {.length = 3});
    school.lesson(at(tue, 1), {.length = 2});
    EXPECT_EQ(costs(DayOff, only(ash)), met);
    EXPECT_EQ(costs(DayOff, only(ash), {.day = mon}), are(3, 1));
    EXPECT_EQ(reason(DayOff, only(ash), {.day = tue}), "Not met on Tue: “Ash has Tue off”");
    school.lesson(at(wed, 1), {.length = 2});
    EXPECT_EQ(costs(DayOff, only(ash)), are(2, 1));
}

TEST_F(PeopleRules, TargetLoad) {
    school.lesson(at(mon, 1), {.length = 3});
    school.teachers[0].targetLoad = 6;
    EXPECT_EQ(costs(TargetLoad, Selection<Teacher>{.all = true}), are(3, 3));
    EXPECT_EQ(costs(TargetLoad, only(ash), {.max = 2}), are(1, 1));
    EXPECT_EQ(reason(TargetLoad, only(ash)), "Not met: “Ash has their target load”");
}

} // namespace
} // namespace orario::test
