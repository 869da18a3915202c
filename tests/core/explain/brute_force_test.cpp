// Proofs and bounds against every timetable of tiny schools, each judged by the engine's own measures.

#include "core/engine/state.h"
#include "core/explain/lower_bound.h"
#include "core/explain/proofs.h"
#include "core/explain/trial.h"
#include "core/model/lists.h"
#include "tests/support/helpers.h"
#include "tests/support/random_school.h"

#include <gtest/gtest.h>

#include <set>

namespace orario::test {
namespace {

using explain::Answer;
using explain::Demand;
using explain::DemandIx;
using explain::DemandSet;
using explain::Premises;

bool neverGiveUp() {
    return false;
}

/// Six periods and four lessons.
SmallSchool tinySchool(RandomSchools& random) {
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
    if (random.oneIn(6)) {
        school.rooms.push_back({{.id = {5}, .name = "Two rooms"}, {}, {}, {}, {{room1}, {room1, lab}}});
        last.rooms = {{5}};
    }
    if (random.oneIn(5))
        last.lessons[0].fixedStart = at(tue, 1);
    if (random.oneIn(4))
        school.placement({1}) = {.start = at(tue, 1), .room = room1, .timeLocked = true, .roomLocked = random.oneIn(2)};
    return school;
}

/// Visits every way to place each lesson or leave it out.
class BruteForce {
public:
    explicit BruteForce(const Premises& premises)
        : premises_(&premises),
          problem_(&premises.problem()),
          state_(*problem_, engine::Solution(problem_->events.size())) {
        for (const engine::FaultIx fault : engine::IndexRange<engine::FaultIx>(problem_->faultCount()))
            faults_.push_back(bitsOf({premises.demandOf(fault)}));
        for (const EventIx event : problem_->events.indices())
            options_.push_back(optionsOf(event));
        place(0, 0);
    }

    [[nodiscard]] bool canHold(const DemandSet& demands) const {
        return std::ranges::any_of(outcomes_, [asked = bitsOf(demands)](Bits broken) { return (broken & asked) == 0; });
    }
    /// Of a feasible timetable.
    [[nodiscard]] std::optional<engine::Cost> leastCost() const { return least_; }

private:
    /// One for each must.
    using Bits = std::uint64_t;
    /// For what no demand can excuse, such as a clash.
    static constexpr Bits inexcusable = Bits{1} << 63U;

    struct Option {
        engine::Change change;
        Bits brokenLocks = 0;
    };

    [[nodiscard]] Bits bitsOf(const DemandSet& demands) const {
        const DemandSet& musts = premises_->musts();
        Bits bits = 0;
        for (const DemandIx demand : demands)
            bits |=
                contains(musts, demand) ? Bits{1} << (std::ranges::find(musts, demand) - musts.begin()) : inexcusable;
        return bits;
    }

    [[nodiscard]] Bits locksBrokenBy(EventIx event, const engine::Spot& spot) const {
        const engine::Spot& locked = premises_->compilation().current[event];
        DemandSet broken = premises_->about({event}, premises_->musts(), Premises::Reach::AnyEvent);
        std::erase_if(broken, [&](DemandIx demand) {
            const Demand::Kind kind = (*premises_)[demand].kind;
            return (kind != Demand::Kind::TimeLock || spot.start == locked.start) &&
                   (kind != Demand::Kind::RoomLock || spot.room == locked.room);
        });
        return bitsOf(broken);
    }

    [[nodiscard]] std::vector<Option> optionsOf(EventIx index) const {
        const engine::Event& event = problem_->events[index];
        std::vector<Option> options;
        for (int slot = 0; slot < problem_->days * problem_->periods; ++slot) {
            const engine::Start start = engine::Start::at(slot / problem_->periods, slot % problem_->periods);
            for (int teacher = 0; teacher < std::max(1, countOf(event.teacherOptions)); ++teacher)
                for (const ResourceIx room : premises_->roomsOf(index))
                    if (const engine::Spot spot{start, room, teacher}; start.period + event.length <= problem_->periods)
                        options.push_back({{index, spot}, locksBrokenBy(index, spot)});
        }
        // Last, so that the event is out of the way when an earlier one moves on.
        options.push_back({{index, {}}});
        return options;
    }

    void place(std::size_t event, Bits brokenLocks) {
        const EventIx owner = problem_->events[{static_cast<int>(event)}].owner;
        for (const Option& option : options_[event]) {
            if (owner.valid() && option.change.to.start.placed() &&
                option.change.to.start != state_.solution()[owner].start)
                continue;
            state_.apply({&option.change, 1});
            Bits broken = brokenLocks | option.brokenLocks;
            bool clashes = false;
            for (const engine::FaultIx fault : state_.hardFaults()) {
                broken |= faults_[fault.value];
                clashes = clashes || (faults_[fault.value] == inexcusable && problem_->isClash(fault));
            }
            if (!clashes && event + 1 < options_.size())
                place(event + 1, brokenLocks | option.brokenLocks);
            else if ((broken & inexcusable) == 0)
                record(broken);
        }
    }

    void record(Bits broken) {
        if (broken == 0)
            least_ = std::min(least_.value_or(state_.cost()), state_.cost());
        outcomes_.insert(broken);
    }

    const Premises* premises_;
    const engine::Problem* problem_;
    engine::State state_;
    std::vector<Bits> faults_;
    std::vector<std::vector<Option>> options_;
    /// The musts that each timetable breaks.
    std::set<Bits> outcomes_;
    std::optional<engine::Cost> least_;
};

void expectImpossibleAndMinimal(const Premises& premises, std::vector<explain::Proof> proofs, const BruteForce& truth) {
    explain::minimise(premises, proofs, neverGiveUp);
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
        SmallSchool school = tinySchool(random);
        random.addRule(school, families()[seed % families().size()]);
        for (int more = random.below(4); more > 0; --more)
            random.addRule(school, families()[random.below(countOf(families()))]);
        const Premises premises(school);
        ASSERT_LT(premises.musts().size(), 63);
        const BruteForce truth(premises);

        const explain::Verdict verdict = explain::proveBySearch(premises, {{EventIx{0}}}, neverGiveUp);
        const std::vector<explain::Proof> counted = explain::proveByCounting(premises, neverGiveUp);
        ASSERT_EQ(verdict.answer, truth.leastCost() ? Answer::Possible : Answer::Impossible);
        expectImpossibleAndMinimal(premises, verdict.proofs, truth);
        expectImpossibleAndMinimal(premises, counted, truth);
        if (truth.leastCost()) {
            const engine::Cost bound = explain::lowerBound(premises, neverGiveUp);
            EXPECT_LE(bound, *truth.leastCost());
            ++seen[bound.soft > 0 ? "bounded" : "possible"];
        } else {
            ++seen[counted.empty() ? "searched" : "counted"];
        }
    }
    for (const char* outcome : {"possible", "bounded", "counted", "searched"})
        EXPECT_GE(seen[outcome], 30) << outcome;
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
        const Premises premises(school);
        const engine::State state(premises.problem(), premises.compilation().current);
        std::set<DemandIx> broken;
        for (const auto* faults : {&state.hardFaults(), &state.softFaults()})
            for (const engine::FaultIx fault : *faults)
                broken.insert(premises.demandOf(fault));

        DemandSet timetable;
        DemandSet rules;
        for (const DemandIx demand : engine::IndexRange<DemandIx>(premises.size()))
            (premises[demand].origin.rule ? rules : timetable).push_back(demand);
        explain::Trial trial(premises, timetable, rules, neverGiveUp);
        for (const DemandIx demand : rules) {
            const RuleKind kind = premises.index()[*premises[demand].origin.rule].kind;
            const Answer answer = trial.decide({demand}, -1);
            EXPECT_EQ(answer, broken.contains(demand) ? Answer::Impossible : Answer::Possible)
                << familyOf(kind).key << ", seed " << seed;
            seen.emplace(kind, answer);
        }
    }
    EXPECT_EQ(seen.size(), families().size() * 2);
}

} // namespace
} // namespace orario::test
