#include "core/advice/verdict.h"
#include "core/editing/removal.h"
#include "core/formats/files.h"
#include "core/rules/families/slot_count.h"
#include "core/rules/families/spread.h"
#include "core/rules/families/tag_gap.h"
#include "core/rules/flaws.h"
#include "tests/core/rules/rule_test.h"

#include <QTemporaryDir>

namespace orario::test {
namespace {

class Flaws : public RuleTest {
protected:
    [[nodiscard]] QString cause(RuleKind kind, const Scope& scope, const RuleArguments& arguments = {}) const {
        const Rule rule{.kind = kind, .scope = scope, .arguments = arguments};
        return flawIn(rule, SchoolIndex(school)).value_or(Flaw{}).cause;
    }

    [[nodiscard]] Loaded through(const QString& file, const School& saved) const {
        saveSchool(saved, folder.filePath(file));
        return loadSchool(folder.filePath(file));
    }

    LessonId first = school.lesson(at(mon, 1));
    LessonId second = school.lesson(at(tue, 2));
    Scope both = group({first, second});
    QTemporaryDir folder;
};

TEST_F(Flaws, CoveringNobody) {
    EXPECT_EQ(cause(DayOff, Selection<Teacher>{}), "no teacher is chosen");
    EXPECT_EQ(cause(DayOff, Selection<SchoolClass>{}), "no class is chosen");
    EXPECT_EQ(cause(Gaps, Selection<Room>{}, {arg::max(0)}), "no room is chosen");
    EXPECT_EQ(cause(DayEdge, Selection<Course>{}), "no course is chosen");
    EXPECT_EQ(cause(DayEdge, LessonGroups{{{}, {}}}), "no lesson is chosen");
    EXPECT_TRUE(cause(DayEdge, LessonFilter{.length = 0}).contains("lessons of 0 periods"));
    EXPECT_TRUE(cause(DayEdge, LessonFilter{.position = 0}).contains("lesson number 0"));
    EXPECT_EQ(cause(DayEdge, LessonFilter{.subject = art}), "") << "it waits for lessons to come";
}

TEST_F(Flaws, NothingToCompare) {
    for (const RuleKind kind : {Spread, Together, Apart, Order, FewRooms}) {
        const RuleArguments arguments =
            kind == Spread || kind == FewRooms ? RuleArguments{arg::max(1)} : RuleArguments{};
        EXPECT_TRUE(cause(kind, LessonGroups{{{first}, {second}}}, arguments).endsWith("no set has two lessons"));
        EXPECT_TRUE(cause(kind, only(school.courses[0].id), arguments).endsWith("no chosen course has two lessons"));
        EXPECT_EQ(cause(kind, LessonGroups{{{first}, {first, second}}}, arguments), "");
        EXPECT_EQ(cause(kind, Selection<Course>{.all = true}, arguments), "");
    }
}

TEST_F(Flaws, AMissingParameter) {
    EXPECT_EQ(cause(Gaps, only(ash)), "“Most gaps” is not set");
    EXPECT_EQ(cause(Hours, only(ash)), "it needs at least one of “Fewest periods” and “Most periods”");
    EXPECT_EQ(cause(Availability, only(ash)), "no time is marked");
    EXPECT_EQ(cause(Availability, only(lab), {arg::allOthers(true)}), "") << "closed all week";
    EXPECT_EQ(cause(AllowedTimes, both), "no time is marked");
    EXPECT_EQ(cause(AllowedTimes, both, {arg::allOthers(true)}), "no time is marked");
    EXPECT_EQ(cause(SlotCount, both, {arg::max(1)}), "no time is marked");
    EXPECT_EQ(cause(AllowedRooms, both), "no room is chosen");
}

TEST_F(Flaws, AMinimumThatAlwaysHolds) {
    EXPECT_EQ(cause(Rest, only(ash), {arg::min(0)}), "“Fewest periods of rest” is 0, which asks for nothing");
    for (const RuleKind kind : {Hours, DaysUsed, PlaceChanges, Spread, Doubles, SlotCount}) {
        const Scope scope = familyOf(kind).covers.front() == Covers::Lessons ? both : only(ash);
        EXPECT_TRUE(cause(kind, scope, {arg::min(0)}).endsWith("asks for nothing")) << familyOf(kind).key;
    }
    EXPECT_EQ(cause(Hours, only(ash), {arg::min(0), arg::max(3)}), "");
    EXPECT_EQ(cause(Spread, both, {arg::min(0), arg::adjacentIfSameDay(true)}), "");
    EXPECT_EQ(cause(Apart, both, {arg::min(0)}), "") << "they must not overlap";

    EXPECT_EQ(cause(Hours, only(ash), {arg::min(1)}), "a day that is not free always has at least 1 period");
    EXPECT_EQ(cause(Hours, only(ash), {arg::min(1), arg::evenIfEmpty(true)}), "");
    EXPECT_EQ(cause(Hours, only(ash), {arg::min(1), arg::per(Per::Week)}), "");
    RuleArguments atOnce{arg::counted(Counted::LessonsAtOnce), arg::times({at(mon, 1)}), arg::min(1)};
    EXPECT_EQ(cause(SlotCount, both, atOnce), "a time that is not empty always has at least 1 lesson");
    atOnce.set(arg::min, 2);
    EXPECT_EQ(cause(SlotCount, both, atOnce), "");
    EXPECT_EQ(cause(TagGap, only(ash), {arg::tag(sport), arg::secondTag(sport), arg::min(1)}),
              "it needs two different tags");
}

TEST_F(Flaws, AMinimumOverTheMaximum) {
    const RuleArguments crossed{arg::min(3), arg::max(2)};
    EXPECT_EQ(cause(Hours, only(ash), crossed), "“Fewest periods” is 3, which is more than the 2 of “Most periods”");
    EXPECT_TRUE(cause(DaysUsed, only(ash), crossed).contains("more than"));
    for (const RuleKind kind : {Spread, Apart, SlotCount})
        EXPECT_TRUE(cause(kind, both, crossed).contains("more than")) << familyOf(kind).key;
    EXPECT_EQ(cause(Hours, only(ash), {arg::min(2), arg::max(2)}), "");
    EXPECT_EQ(cause(PlaceChanges, only(ash), crossed), "") << "they count different things";
}

TEST_F(Flaws, OtherContradictions) {
    const auto inPeriods = [](int from, int until, int min) -> RuleArguments {
        return {arg::from(PeriodId{from}), arg::until(PeriodId{until}), arg::min(min)};
    };
    for (const RuleKind kind : {Hours, DaysUsed})
        EXPECT_EQ(cause(kind, only(ash), inPeriods(3, 2, 2)), "its first period, 3, comes after its last period, 2");
    EXPECT_EQ(cause(DaysUsed, only(ash), inPeriods(2, 2, 2)), "");
    EXPECT_EQ(cause(Hours, only(ash), inPeriods(2, 3, 2)), "");
    EXPECT_EQ(cause(Hours, only(ash), inPeriods(2, 3, 3)), "it asks for 3 periods a day, but counts only 2 periods");
    EXPECT_EQ(cause(Hours, only(ash), {arg::min(3), arg::until(PeriodId{2})}),
              "it asks for 3 periods a day, but counts only 2 periods");
    EXPECT_EQ(cause(SlotCount, both, {arg::times({at(mon, 1)}), arg::min(2)}),
              "it asks to fill 2 periods, but marks only 1 period");
    EXPECT_EQ(cause(Spread, both, {arg::maxPerDay(0)}), "it allows no lesson on any day");
    EXPECT_TRUE(cause(Spread, both, {arg::maxPerDay(1), arg::max(0)}).contains("on the same day"));
    EXPECT_TRUE(cause(Order, group({first, second, first})).contains("listed twice"));
}

TEST_F(Flaws, WhatOnlyThisSchoolCannotMeetIsApplied) {
    EXPECT_EQ(costs(DaysUsed, only(ash), {arg::min(4)}), are(2, 1));
}

TEST_F(Flaws, AFlawedRuleCostsNothingAndTakesNoShareOfATeachersSay) {
    school.wishes.normalisePersonal = true;
    school.wish(DayOff, only(ash), {arg::day(mon)}).group = WishGroup::Personal;
    school.wish(Hours, only(ash), {arg::min(3), arg::max(2)}).group = WishGroup::Personal;
    school.must(AllowedTimes, both);
    EXPECT_EQ(school.cost(), soft(1));
}

TEST_F(Flaws, AnotherEditCanMakeAndMendOne) {
    school.must(Hours, only(ash), {arg::max(0), arg::from(PeriodId{1}), arg::until(PeriodId{2})});
    EXPECT_EQ(school.cost(), hard(2));
    std::swap(school.week.periods[0], school.week.periods[1]);
    EXPECT_EQ(school.cost(), noCost);
    EXPECT_TRUE(summarize(assess(school)).contains("1 faulty rule"));
    std::swap(school.week.periods[0], school.week.periods[1]);
    EXPECT_EQ(assess(school).faultyRules, 0);

    school.rules.clear();
    school.must(SlotCount, both, {arg::times({at(mon, 1), at(mon, 6)}), arg::min(2)});
    removeItems(school, std::vector{PeriodId{6}});
    ASSERT_EQ(school.rules.size(), 1U);
    EXPECT_EQ(assess(school).faultyRules, 1);
}

TEST_F(Flaws, AFileKeepsThemAndListsThoseThatAreSwitchedOn) {
    school.must(Gaps, only(ash));
    school.must(Availability, only(birch));
    school.must(Hours, only(ash), {arg::min(3), arg::max(2)}).enabled = false;
    const Loaded loaded = through("school.orario", school);
    EXPECT_TRUE(loaded.school == school);
    EXPECT_EQ(loaded.ignored,
              (QStringList{"Rule 1, “Ash has no gaps”, is not applied: “Most gaps” is not set.",
                           "Rule 2, “Birch has no lessons in no time at all”, is not applied: no time is marked."}));
}

TEST_F(Flaws, FetGetsNoContradictionAndItsBlankRulesAreOnlyNoted) {
    school.must(Hours, only(ash), {arg::min(3), arg::max(2)});
    school.must(Availability, only(birch));
    EXPECT_THAT(saveSchool(school, folder.filePath("school.fet")).filter("is left out: “Fewest periods” is 3"),
                testing::SizeIs(1));
    const Loaded loaded = through("school.fet", school);
    EXPECT_EQ(loaded.school.rules.size(), 1U);
    EXPECT_EQ(loaded.ignored, QStringList());
    EXPECT_EQ(loaded.notes.filter("for nothing").size(), 1);
}

TEST_F(Flaws, EveryFamilysBlankRuleSurvivesAFile) {
    const std::map<Covers, Scope> scopes{{Covers::Teachers, only(ash)},
                                         {Covers::Classes, only(oneA)},
                                         {Covers::Rooms, only(lab)},
                                         {Covers::Lessons, both}};
    SmallSchool blank = school;
    for (const Family& family : families())
        for (const Covers covers : family.covers)
            blank.must(family.kind, scopes.at(covers));
    const SchoolIndex index(blank);
    const Loaded loaded = through("blank.orario", blank);
    EXPECT_TRUE(loaded.school.rules == blank.rules);
    EXPECT_EQ(loaded.ignored.size(),
              std::ranges::count_if(blank.rules, [&](const Rule& rule) { return !isApplied(rule, index); }));
    SmallSchool without = blank;
    std::erase_if(without.rules, [&](const Rule& rule) { return !isApplied(rule, index); });
    EXPECT_EQ(blank.cost(), without.cost());
}

} // namespace
} // namespace orario::test
