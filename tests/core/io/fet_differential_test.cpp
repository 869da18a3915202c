#include "core/engine/move_builder.h"
#include "core/formats/files.h"
#include "core/io/fet/constraint_table.h"
#include "core/model/lists.h"
#include "core/rules/families/allowed_rooms.h"
#include "tests/core/io/fet_referee.h"
#include "tests/support/helpers.h"
#include "tests/support/random_school.h"

namespace orario::test {
namespace {

using fet::About;

/// Set ORARIO_TEST_SEED to try other schools and disturbances.
std::uint64_t differentialSeed() {
    return static_cast<std::uint64_t>(qEnvironmentVariableIntValue("ORARIO_TEST_SEED")) * 1'000'000;
}

Scope scopeAbout(About about, const School& school, RandomSchools& random) {
    const std::map<About, Scope> scopes{
        {About::OneTeacher, only(random.pickId(school.teachers))},
        {About::AllTeachers, Selection<Teacher>{.all = true}},
        {About::OneClass, only(random.pickId(school.classes))},
        {About::AllClasses, Selection<SchoolClass>{.all = true}},
        {About::OneRoom, only(random.pickId(school.rooms))},
        {About::OneActivity, group(random.lessons(school, 1))},
        {About::TwoActivities, group(random.lessons(school, 2))},
        {About::ThreeActivities, group(random.lessons(school, 3))},
        {About::Activities, group(random.lessons(school, 2 + random.below(3)))},
        {About::Filter, LessonFilter{.schoolClass = german, .tag = exam}},
        {About::FilterWithLength, LessonFilter{.schoolClass = random.pickId(school.classes), .length = 1}},
        {About::FilterWithPosition,
         LessonFilter{.teacher = random.pickId(school.teachers), .position = 1 + random.below(2)}},
        {About::BySubject, LessonFilter{.subject = art}},
        {About::ByTag, LessonFilter{.tag = sport}},
        {About::BySubjectAndTag, LessonFilter{.subject = art, .tag = sport}}};
    return scopes.at(about);
}

struct FieldFiller {
    const School* school;
    RandomSchools* random;
    Rule* rule;

    void operator()(const fet::field::Number& number) const {
        const bool mayBeZero = number.key == arg::max &&
                               contains({RuleKind::Gaps, RuleKind::EarlyStart, RuleKind::PlaceChanges}, rule->kind);
        rule->arguments.set(number.key, (mayBeZero ? 0 : 1) + random->below(3));
    }
    void operator()(const fet::field::Flag& flag) const {
        const bool fetRefuses = flag.key == arg::evenIfEmpty && coverageOf(rule->scope) == Covers::Teachers;
        rule->arguments.set(flag.key, !fetRefuses && random->oneIn(2));
    }
    void operator()(const fet::field::TagName& name) const {
        rule->arguments.set(name.key, name.key == arg::tag ? sport : exam);
    }
    void operator()(const fet::field::Times& /*field*/) const {
        rule->arguments.set(arg::times, random->times(*school, rule->kind == RuleKind::AllowedTimes ? 7 : 2));
    }
    void operator()(const fet::field::Constant& /*field*/) const {}
    void operator()(fet::field::DayOrHour /*field*/) const { rule->arguments.set(arg::times, {at(wed, 2)}); }
    void operator()(fet::field::OneRoom /*field*/) const { rule->arguments.set(arg::rooms, {lab}); }
    void operator()(fet::field::Rooms /*field*/) const { rule->arguments.set(arg::rooms, {lab, room2}); }
    void operator()(fet::field::Interval /*field*/) const {
        rule->arguments.set(arg::from, PeriodId{1 + random->below(3)});
        rule->arguments.set(arg::until, PeriodId{3 + random->below(4)});
    }
};

bool isHomeRoom(const fet::ConstraintType& type) {
    return type.kind == RuleKind::AllowedRooms && (type.about == About::OneTeacher || type.about == About::OneClass);
}

SmallSchool schoolWith(const fet::ConstraintType& type, std::uint64_t seed) {
    RandomSchools random(seededDraw(seed));
    SmallSchool school = random.plain();
    if (type.isAboutSpace() && !isHomeRoom(type))
        for (Course& course : school.courses)
            course.rooms = {room1, room2, lab, field};
    Rule& rule = school.must(type.kind, scopeAbout(type.about, school, random), type.preset);
    for (const fet::Field& one : type.fields)
        std::visit(FieldFiller{&school, &random, &rule}, one);
    return school;
}

/// Moves lessons at random until they break the school's last rule, and nothing else.
std::optional<School> disturbed(School school, std::uint64_t seed) {
    School unruled = school;
    unruled.rules.pop_back();
    const Compilation free = compile(unruled);
    engine::State state(free.problem, free.current);
    engine::Random random(seed);
    engine::MoveBuilder moves(state.board(), random);
    for (int attempt = 0; attempt < 300; ++attempt) {
        const engine::EventIx event{random.below(free.problem.events.size())};
        const std::vector<engine::Start>& starts = free.problem.events[event].starts;
        const engine::Move move = starts.empty() || random.chance(0.2) ? moves.changeRoom(event)
                                                                       : moves.chain(event, random.pick(starts), 12);
        if (move.empty() || state.evaluate(move).hard > 0)
            continue;
        state.apply(move);
        school.timetable() = free.timetableOf(state.solution(), school.timetable());
        if (!assess(school).cost.feasible())
            return school;
    }
    return std::nullopt;
}

constexpr std::size_t differentialShards = 4;

class FetDifferential : public FetReferee, public testing::WithParamInterface<std::size_t> {
protected:
    /// False if this school could not both meet and break the rule.
    static bool compareOn(const fet::ConstraintType& type, std::uint64_t seed) {
        const School meeting = solved(schoolWith(type, seed), repeatable(3000));
        if (!assess(meeting).cost.feasible())
            return false;
        // An exported room is locked, which overrides a home room, so there is no way to show FET a broken one.
        if (isHomeRoom(type))
            return expectSameVerdict(meeting);
        std::optional<School> breaking = disturbed(meeting, seed);
        if (!breaking)
            return false;
        EXPECT_TRUE(expectSameVerdict(meeting));
        EXPECT_FALSE(expectSameVerdict(*breaking));
        if (type.weights == fet::ConstraintType::Weights::Any) {
            breaking->rules.back().weight = Weight{0.05};
            expectSameVerdict(*breaking);
        }
        return true;
    }
};

TEST_P(FetDifferential, EveryConstraintTypeMetAndBroken) {
    const std::vector<fet::ConstraintType>& types = fet::constraintTypes();
    for (std::size_t position = GetParam(); position < types.size(); position += differentialShards) {
        if (types[position].newerThanExport)
            continue;
        SCOPED_TRACE(types[position].name);
        bool compared = false;
        for (std::uint64_t attempt = 0; attempt < 100 && !compared; ++attempt)
            compared = compareOn(types[position], differentialSeed() + (position * 100) + attempt);
        EXPECT_TRUE(compared);
    }
}

TEST_P(FetDifferential, ARealSchoolSolvedAndDisturbed) {
    constexpr std::array<const char*, differentialShards> schools{
        "Brazil/1/Brazil.fet", "Italy/2007/simple/simpler-Italian.fet",
        "Belize/Sacred-Heart-College/shc-2007/sacred_heart_college.fet", "Spain/3-school/primaria.fet"};
    School school = loadSchool(fetExample(QString("FET-5-official/") + schools.at(GetParam()))).school;
    // FET may refuse a pinned timetable that breaks a wish near 100%.
    for (Rule& rule : school.rules)
        if (rule.weight)
            rule.weight->value /= 10;
    school = solved(school, untilFeasible(50'000'000));
    EXPECT_TRUE(expectSameVerdict(school));

    const Compilation compilation = compile(school);
    engine::State state(compilation.problem, compilation.current);
    engine::Random random(differentialSeed());
    engine::MoveBuilder moves(state.board(), random);
    const engine::Penalties penalties(compilation.problem, 1, 0);
    std::array<int, 2> wanted{2, 3};
    while (wanted != std::array{0, 0}) {
        const engine::EventIx event{random.below(compilation.problem.events.size())};
        const engine::Move move =
            moves.chain(event, random.pick(compilation.problem.events[event].starts), 12, {&penalties, 0});
        const bool feasible = state.evaluate(move).feasible();
        if (int& left = wanted.at(feasible ? 0 : 1); left > 0 && !move.empty()) {
            --left;
            state.apply(move);
            school.timetable() = compilation.timetableOf(state.solution(), school.timetable());
            EXPECT_EQ(expectSameVerdict(school), feasible);
            state.assign(compilation.current);
        }
    }
}

INSTANTIATE_TEST_SUITE_P(Part, FetDifferential, testing::Range(std::size_t{0}, differentialShards));

TEST_F(FetReferee, FetAcceptsTheSamples) {
    for (const char* name : {"liceo", "secondary", "college"}) {
        SCOPED_TRACE(name);
        School school = solved(loadSchool(samplePath(name)).school, untilFeasible(50'000'000));
        school.wishes = {0.01, 0.01, 0.01};
        EXPECT_TRUE(expectSameVerdict(school));
    }
}

} // namespace
} // namespace orario::test
