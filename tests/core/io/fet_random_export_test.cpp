#include "core/io/fet/fet_format.h"
#include "core/model/lists.h"
#include "core/rules/flaws.h"
#include "core/rules/wording.h"
#include "tests/core/io/fet_referee.h"
#include "tests/support/helpers.h"
#include "tests/support/random_school.h"

namespace orario::test {
namespace {

/// What the window allows, though few schools have it.
void addOddItems(SmallSchool& school, RandomSchools& random) {
    school.teachers.push_back(
        {{.id = nextId(school.teachers), .name = random.pick<QString>({"Idle", "Ash", "", "Ash\x01", " "})}});
    school.classes.push_back({{.id = nextId(school.classes), .name = random.pick<QString>({"Idle", "French", ""})}});
    if (random.oneIn(4))
        school.courses[1].tags = {sport, exam};
    if (random.oneIn(4))
        school.courses[5].students = 25;
    if (random.oneIn(4))
        school.courses[2].classes = {twoB, german};
    if (random.oneIn(4))
        school.rooms[3].capacity = 10;
    if (random.oneIn(4))
        school.rooms.push_back({{.id = nextId(school.rooms), .name = "Either"}, {}, {}, {}, {{room1, room2}}});
    if (random.oneIn(4))
        school.course({1, 1, 1}, {.teachers = {school.teachers.back().id}, .classes = {}});
    if (random.oneIn(4))
        for (Lesson& lesson : school.courses[1].lessons)
            lesson.active = false;
    if (random.oneIn(8))
        school.subjects[0].name = school.tags[0].name = school.rooms[0].name = school.buildings[0].name =
            school.week.periods[3].name = "";
}

/// Most rules with many arguments are beyond FET, and would test nothing.
void dropSomeArguments(Rule& rule, RandomSchools& random) {
    for (const Parameter& parameter : familyOf(rule.kind).parameters) {
        Rule plainer = rule;
        plainer.arguments.set({parameter.key, parameter.blank});
        const bool isList = std::holds_alternative<std::vector<Slot>>(parameter.blank) ||
                            std::holds_alternative<std::vector<RoomId>>(parameter.blank);
        if (!isList && !lacksArgument(plainer) && random.oneIn(2))
            rule = plainer;
    }
}

/// Several rules of one family, since FET refuses some that it takes one by one, and a few of any.
void addRules(SmallSchool& school, const Family& family, RandomSchools& random) {
    const int alike = 1 + random.below(6);
    for (int left = alike + random.below(12); left > 0; --left) {
        random.addRule(school, left <= alike ? family
                                             : families()[static_cast<std::size_t>(random.below(countOf(families())))]);
        Rule& rule = school.rules.back();
        dropSomeArguments(rule, random);
        for (const NumberKey key : {arg::min, arg::max})
            if (rule.arguments[key] && random.oneIn(3))
                rule.arguments.set(key, random.pick<int>({4, 5, 6, 7, 20}));
        if (!rule.arguments[arg::times].empty() && random.oneIn(4))
            rule.arguments.set(arg::times, random.times(school, random.pick<int>({0, 1, 9, 10})));
        rule.enabled = !random.oneIn(12);
    }
}

SmallSchool oddSchool(std::uint64_t seed) {
    RandomSchools random(seededDraw(seed));
    SmallSchool school = random.oneIn(2) ? random.rich() : random.plain();
    addOddItems(school, random);
    addRules(school, families()[seed % families().size()], random);
    return school;
}

/// Solves the school, and takes out the musts that stay broken.
std::optional<School> madeFeasible(School school) {
    for (int attempt = 0; attempt < 10; ++attempt) {
        school = solved(school, repeatable(500));
        const Assessment found = assess(school);
        if (found.cost.feasible())
            return school;
        const auto broken =
            std::ranges::find_if(found.violations, [](const Violation& one) { return one.origin.rule.has_value(); });
        if (broken == found.violations.end())
            break;
        std::erase_if(school.rules, [&](const Rule& rule) { return rule.id == broken->origin.rule; });
    }
    return std::nullopt;
}

std::string rulesInWords(const School& school) {
    const SchoolIndex index(school);
    QStringList sentences;
    for (const Rule& rule : school.rules)
        sentences.append((rule.isMust() ? "must: " : "wish: ") + sentenceOf(rule, index));
    return sentences.join("; ").toStdString();
}

constexpr int randomExportShards = 2;

class FetRandomExport : public FetReferee, public testing::WithParamInterface<int> {
protected:
    /// Set ORARIO_TEST_SEED to try other schools.
    static std::vector<std::uint64_t> seeds(int count) {
        std::vector<std::uint64_t> all;
        for (int number = GetParam(); number < count; number += randomExportShards)
            all.push_back(
                static_cast<std::uint64_t>((qEnvironmentVariableIntValue("ORARIO_TEST_SEED") * count) + number));
        return all;
    }
};

TEST_P(FetRandomExport, FetGeneratesFromEverySchoolThatHasATimetable) {
    int tried = 0;
    for (const std::uint64_t seed : seeds(168)) {
        std::optional<School> school = madeFeasible(oddSchool(seed));
        if (!school)
            continue;
        ++tried;
        EXPECT_EQ(refusalOf(writeFet(*school).bytes), "") << "seed " << seed << ", with its timetable";
        school->timetable().placements.clear();
        EXPECT_EQ(refusalOf(writeFet(*school).bytes), "") << "seed " << seed;
    }
    EXPECT_GT(tried, 60);
}

/// FET may well find that such a school is impossible.
TEST_P(FetRandomExport, FetReadsEverySchool) {
    for (const std::uint64_t seed : seeds(84)) {
        const std::string refusal = refusalOf(writeFet(oddSchool(seed)).bytes);
        EXPECT_TRUE(refusal.empty() || refusal.ends_with("data is wrong - aborting"))
            << "seed " << seed << ": " << refusal;
    }
}

TEST_P(FetRandomExport, TheVerdictIsTheSameWhereNothingWasOmitted) {
    int compared = 0;
    for (const std::uint64_t seed : seeds(126)) {
        RandomSchools random(seededDraw(seed));
        SmallSchool sketch = random.plain();
        addRules(sketch, families()[seed % families().size()], random);
        // FET may refuse a pinned timetable that breaks a heavy wish.
        for (Rule& rule : sketch.rules)
            if (rule.weight)
                rule.weight->value /= 50;
        School school = sketch;
        school.rules.clear();
        for (const Rule& rule : sketch.rules) {
            school.rules.push_back(rule);
            // An exported room is locked, which switches home rooms off.
            const bool isHome = rule.kind == RuleKind::AllowedRooms && coverageOf(rule.scope) != Covers::Lessons;
            if (isHome || !writeFet(school).omitted.isEmpty())
                school.rules.pop_back();
        }
        school = solved(school, repeatable(300));
        if (school.rules.size() < 3 || !writeFet(school).omitted.isEmpty())
            continue;
        SCOPED_TRACE("seed " + std::to_string(seed) + ": " + rulesInWords(school));
        ++compared;
        const engine::Cost cost = assess(school).cost;
        EXPECT_EQ(expectSameVerdict(school), cost.feasible());
        if (cost.feasible()) {
            EXPECT_NEAR(assess(readFet(writeFet(school).bytes).school).cost.points(), cost.points(), 0.0001);
        }
    }
    EXPECT_GT(compared, 40);
}

INSTANTIATE_TEST_SUITE_P(Part, FetRandomExport, testing::Range(0, randomExportShards));

} // namespace
} // namespace orario::test
