#include "core/solvers/parts.h"
#include "tests/core/solvers/workbench.h"
#include "tests/support/helpers.h"

#include <gtest/gtest.h>

namespace orario::test {
namespace {

TEST(Parts, PeopleRoomsAndRulesJoinLessons) {
    SmallSchool school;
    school.lesson(at(mon, 1));
    school.lesson(at(mon, 1), {.teachers = {birch}, .classes = {french}});
    school.lesson(at(mon, 1), {.teachers = {cedar}, .classes = {french}});
    const Workbench apart(school);
    const solvers::Parts parts(apart.compilation.problem);
    EXPECT_EQ(parts.count(), 2);
    EXPECT_EQ(parts.with(apart.state.hardFaults()), std::vector{parts.of(engine::EventIx{2})});

    SmallSchool sharingARoom = school;
    sharingARoom.courses[0].rooms = sharingARoom.courses[1].rooms = {lab};
    school.wish(RuleKind::Spread, group({{1}, {3}}), {arg::min(1)});
    for (const School& joined : {sharingARoom, school})
        EXPECT_EQ(solvers::Parts(compile(joined).problem).count(), 1);
}

TEST(Parts, AnImpossiblePartDoesNotKeepTheOthersFromBeingSolved) {
    SmallSchool school;
    school.course({1, 1});
    school.must(RuleKind::AllowedTimes, group({{1}, {2}}), {arg::times({at(mon, 1)})});
    for (const auto& [teacher, pupils] : {std::pair{birch, french}, std::pair{cedar, german}})
        for (int lesson = 0; lesson < 18; ++lesson)
            school.lesson(at(mon, 1), {.teachers = {teacher}, .classes = {pupils}});
    EXPECT_EQ(assess(solved(school, repeatable(100'000))).cost, hard(2));
}

} // namespace
} // namespace orario::test
