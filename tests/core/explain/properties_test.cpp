#include "core/engine/state.h"
#include "core/explain/bounds/lower_bound.h"
#include "core/explain/proofs/proofs.h"
#include "core/explain/proofs/sat_query.h"
#include "core/model/lists.h"
#include "tests/core/explain/brute_force.h"
#include "tests/support/helpers.h"
#include "tests/support/impossible_schools.h"
#include "tests/support/random_school.h"

#include <gtest/gtest.h>

#include <set>

namespace orario::test {
namespace {

using explain::Answer;

bool neverGiveUp() {
    return false;
}

/// Six periods and four lessons, with a rule of this family and some others.
SmallSchool tinySchool(RandomSchools& random, const Family& family) {
    SmallSchool school;
    const int days = 2 + random.below(2);
    school.week.days.resize(days);
    school.week.periods.resize(6 / days);
    school.rooms.resize(3);
    school.teachers.resize(2);
    for (Teacher& teacher : school.teachers) {
        teacher.subjects = {art};
        teacher.targetLoad = 1 + random.below(3);
    }
    if (random.oneIn(4))
        school.week.breaks = random.times(school, 2);
    for (const std::vector<int>& lengths : {std::vector{1, 1}, {1 + random.below(2)}, {1}})
        school.course(lengths, {.teachers = {random.pickId(school.teachers)},
                                .classes = {random.pickId(school.classes)},
                                .tags = {random.pickId(school.tags)}});
    Course& last = school.courses.back();
    if (random.oneIn(4)) {
        last.teachers.clear();
        last.subject = art;
        last.anyQualifiedTeacher = true;
    }
    if (random.oneIn(2)) {
        school.courses[0].rooms = {random.pickId(school.rooms)};
        school.courses[1].rooms = sortedSet(std::vector{random.pickId(school.rooms), random.pickId(school.rooms)});
    }
    if (random.oneIn(5))
        last.lessons[0].fixedStart = at(tue, 1);
    if (random.oneIn(4))
        school.placement({1}) = {.start = at(tue, 1), .room = room1, .timeLocked = true, .roomLocked = random.oneIn(2)};
    random.addRule(school, family);
    for (int more = random.below(4); more > 0; --more)
        random.addRule(school, families()[random.below(countOf(families()))]);
    // After the rules, since brute force could not try the rooms of a suite for every lesson.
    if (random.oneIn(6)) {
        school.rooms.push_back({{.id = {5}, .name = "Two rooms"}, {}, {}, {}, {{room1}, {room1, lab}}});
        last.rooms = {{5}};
    }
    return school;
}

void expectImpossibleAndMinimal(const DemandModel& model, std::vector<explain::Proof> proofs, const BruteForce& truth) {
    explain::minimise(model, proofs, neverGiveUp);
    for (const explain::Proof& proof : proofs) {
        EXPECT_TRUE(proof.minimal);
        EXPECT_FALSE(truth.canHold(proof.demands)) << proof.count.toStdString();
        for (const DemandIx spared : proof.demands) {
            DemandSet rest = proof.demands;
            std::erase(rest, spared);
            EXPECT_TRUE(truth.canHold(rest));
        }
    }
}

int rounds(int usual) {
    return usual * std::max(1, qEnvironmentVariableIntValue("ORARIO_MORE_ROUNDS"));
}

TEST(ExplainProperty, AgreesWithBruteForceOnTinySchools) {
    std::map<std::string, int> seen;
    for (int seed = 0; seed < rounds(440); ++seed) {
        SCOPED_TRACE(seed);
        RandomSchools random(seededDraw(seed));
        const SmallSchool school = tinySchool(random, families()[seed % families().size()]);
        const DemandModel model(school);
        ASSERT_LT(model.musts().size(), 63);
        const BruteForce truth(model);

        const explain::Verdict verdict = explain::Prover(model).decide({{EventIx{0}}}, neverGiveUp);
        const std::vector<explain::Proof> counted = explain::proveByCounting(model, neverGiveUp);
        ASSERT_EQ(verdict.answer, truth.leastCost() ? Answer::Possible : Answer::Impossible);
        expectImpossibleAndMinimal(model, verdict.proofs, truth);
        expectImpossibleAndMinimal(model, counted, truth);
        if (truth.leastCost()) {
            const engine::Cost bound = explain::lowerBound(model, neverGiveUp);
            EXPECT_LE(bound, *truth.leastCost());
            ++seen[bound.soft > 0 ? "bounded" : "possible"];
        } else {
            ++seen[counted.empty() ? "searched" : "counted"];
        }
    }
    for (const char* outcome : {"possible", "bounded", "counted", "searched"})
        EXPECT_GE(seen[outcome], 30) << outcome;
}

/// Classes that are full or nearly so, where counts across teachers and classes begin to bite.
SmallSchool crowdedSchool(RandomSchools& random) {
    SmallSchool school = innocentSchool();
    school.rules.clear();
    school.course({1}, {.teachers = {random.pickId(school.teachers)}, .classes = {}}).lessons[0].fixedStart =
        at(wed, 1 + random.below(4));
    school.course({1}, {.teachers = {ash, birch}, .classes = {oneA, french}});
    int turn = 0;
    for (const ClassId schoolClass : {oneA, twoB, threeC})
        for (const std::vector<int>& lengths : {std::vector{2, 1}, {1, 1, 1}, {1, 1, 1}, {1, 1}})
            school.course(lengths, {.teachers = {school.teachers[turn++ % 5].id}, .classes = {schoolClass}});
    school.courses.back().teachers.clear();
    school.courses.back().anyQualifiedTeacher = true;
    school.teachers[2].subjects = school.teachers[3].subjects = {maths};
    for (const Teacher& teacher : school.teachers)
        school.wish(RuleKind::DayOff, only(teacher.id), {arg::day(random.oneIn(4) ? mon : wed)}, 1 + random.below(3));
    for (const RuleKind kind : {RuleKind::Availability, RuleKind::DaysUsed, RuleKind::Hours, RuleKind::AllowedTimes,
                                RuleKind::AllowedRooms, RuleKind::Spread})
        if (random.oneIn(3))
            random.addRule(school, familyOf(kind));
    return school;
}

TEST(ExplainProperty, NoSolvedSchoolIsCountedOutOrBelowItsBound) {
    int reached = 0;
    for (int seed = 0; seed < rounds(50); ++seed) {
        RandomSchools random(seededDraw(seed));
        const School school = crowdedSchool(random);
        const engine::Cost cost = assess(solved(school, repeatable(30'000))).cost;
        if (!cost.feasible())
            continue;
        const DemandModel model(school);
        EXPECT_TRUE(explain::proveByCounting(model, neverGiveUp).empty()) << seed;
        const engine::Cost bound = explain::lowerBound(model, neverGiveUp);
        EXPECT_LE(bound, cost) << seed;
        reached += bound == cost ? 1 : 0;
    }
    EXPECT_GE(reached, 10);
}

/// A larger school with every lesson locked where a search has put it.
SmallSchool lockedSchool(RandomSchools& random) {
    SmallSchool school = random.rich();
    school.timetable() = solved(school, untilFeasible(100'000)).timetable();
    for (auto& [lesson, placement] : school.timetable().placements)
        placement.timeLocked = placement.roomLocked = true;
    return school;
}

TEST(ExplainProperty, EveryFamilysClaimsAgreeWithItsMeasures) {
    std::set<std::pair<RuleKind, Answer>> seen;
    for (int seed = 0; seed < rounds(40); ++seed) {
        RandomSchools random(seededDraw(seed));
        SmallSchool school = lockedSchool(random);
        if (!school.cost().feasible())
            continue;
        for (const Family& family : families())
            random.addRule(school, family);
        const DemandModel model(school);
        const engine::State state(model.problem(), model.compilation().current);
        std::set<DemandIx> broken;
        for (const auto* faults : {&state.hardFaults(), &state.softFaults()})
            for (const engine::FaultIx fault : *faults)
                broken.insert(model.demandOf(fault));

        DemandSet timetable;
        DemandSet rules;
        for (const DemandIx demand : engine::IndexRange<DemandIx>(model.size()))
            (model[demand].origin.rule ? rules : timetable).push_back(demand);
        explain::SatQuery query(model, timetable, rules, neverGiveUp);
        for (const DemandIx demand : rules) {
            const RuleKind kind = model.index()[*model[demand].origin.rule].kind;
            const Answer answer = query.decide({demand}, -1);
            EXPECT_EQ(answer, broken.contains(demand) ? Answer::Impossible : Answer::Possible)
                << familyOf(kind).key << ", seed " << seed;
            seen.emplace(kind, answer);
        }
    }
    EXPECT_EQ(seen.size(), families().size() * 2);
}

} // namespace
} // namespace orario::test
