#include "tests/support/helpers.h"
#include "tests/support/impossible_schools.h"

#include <gtest/gtest.h>

namespace orario::test {
namespace {

SolveOptions repairWithin(solvers::Limits limits, solvers::RepairLength length = solvers::RepairLength::Quick) {
    SolveOptions options{.limits = limits};
    options.chooseRepair(length);
    return options;
}

TEST(FailedRepair, ChangesNothingAndGivesTheCauses) {
    // The last is proved by search, and the others by counting.
    for (const School& school : {overloadedTeacher(), oneLab(), tooFewTeachers(), onlyTogether()}) {
        SolveJob job(school, repairWithin({.steps = 20'000}));
        job.waitForEnd(-1);
        job.conclude();
        EXPECT_EQ(job.repairFailure(), RepairFailure::Impossible);
        EXPECT_EQ(job.outlook().causes.size(), 1);
        EXPECT_TRUE(job.best().timetable == school.timetable());
        EXPECT_EQ(job.best().assessment.cost, assess(school).cost);
    }
}

TEST(FailedRepair, AMustThatNoMoveCanMendBlocksItAndIsNamed) {
    SmallSchool school;
    for (const ClassId schoolClass : {oneA, twoB})
        school.placement(school.lesson(at(mon, 1), {.classes = {schoolClass}})).timeLocked = true;
    school.lesson(std::nullopt, {.teachers = {birch}});
    SolveJob job(school, repairWithin({.steps = 20'000}));
    job.waitForEnd(-1);
    job.conclude();
    EXPECT_TRUE(job.best().timetable == school.timetable());
    EXPECT_EQ(job.outlook().causes.at(0).items.at(0).remedies.at(0).kind, explain::Remedy::Kind::UnlockTime);
}

TEST(FailedRepair, SaysSoIfATimetableExists) {
    SmallSchool school;
    for (int count = 0; count < 12; ++count)
        school.lesson(at(mon, 1));
    SolveJob job(school, repairWithin({.steps = 0}));
    job.waitForEnd(-1);
    job.conclude();
    EXPECT_EQ(job.repairFailure(), RepairFailure::TimetableExists);
    EXPECT_TRUE(job.best().timetable == school.timetable());
}

TEST(FailedRepair, ClaimsNothingIfTheSearchForCausesIsCancelled) {
    for (const int callsBeforeCancel : {0, 3}) {
        SolveJob job(onlyTogether(), repairWithin({.steps = 1000}));
        job.waitForEnd(-1);
        int calls = 0;
        job.conclude([&] { return calls++ >= callsBeforeCancel; });
        EXPECT_EQ(job.repairFailure(), RepairFailure::NotExamined);
        EXPECT_TRUE(job.outlook().causes.empty());
    }
}

TEST(FailedRepair, AProofEndsALongerOneThatHasNoLimit) {
    SolveJob job(overloadedTeacher(), repairWithin({}, solvers::RepairLength::Longer));
    job.waitForEnd(-1);
    job.conclude();
    EXPECT_EQ(job.repairFailure(), RepairFailure::Impossible);
}

TEST(FailedRepair, IsNotOneThatHadNothingToMend) {
    SmallSchool school;
    school.lesson(at(mon, 1));
    SolveJob job(school, repairWithin({.steps = 0}));
    job.conclude();
    EXPECT_EQ(job.repairFailure(), std::nullopt);
}

} // namespace
} // namespace orario::test
