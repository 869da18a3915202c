#include "tests/support/random_school.h"

#include "core/engine/random.h"
#include "core/model/lists.h"
#include "core/model/queries.h"
#include "core/rules/flaws.h"

namespace orario::test {

Draw seededDraw(std::uint64_t seed) {
    return [random = engine::Random(seed)](int bound) mutable { return random.below(bound); };
}

std::vector<Slot> RandomSchools::times(const School& school, int outOfTen) {
    std::vector<Slot> chosen = otherSlots(school.week, {});
    std::erase_if(chosen, [&](Slot) { return below(10) >= outOfTen; });
    return chosen;
}

std::vector<LessonId> RandomSchools::lessons(const School& school, int count) {
    std::vector<LessonId> left;
    for (const Course& course : school.courses)
        append(left, lessonIdsOf(course));
    std::vector<LessonId> chosen;
    while (countOf(chosen) < count && !left.empty()) {
        chosen.push_back(pick(left));
        std::erase(left, chosen.back());
    }
    return chosen;
}

SmallSchool RandomSchools::plain() {
    SmallSchool school;
    if (oneIn(2))
        school.week.breaks = {at(mon, 3), at(tue, 4)};
    const std::vector<std::vector<TagId>> tagChoices{{}, {sport}, {exam}};
    const std::vector<ClassId> attending{oneA, oneA, twoB, french, german, oneA};
    for (int number = 0; const ClassId schoolClass : attending) {
        const TeacherId teacher{(number++ % 3) + 1};
        school.course(pick<std::vector<int>>({{1, 1}, {2, 1}, {1, 1, 1}, {1, 2}}),
                      {.teachers = {teacher},
                       .classes = {schoolClass},
                       .tags = pick(tagChoices),
                       .subject = pickId(school.subjects)});
    }
    school.course({1}, {.teachers = {ash, birch}, .classes = {oneA, french}});
    school.must(RuleKind::Availability, only(ash), {arg::times(times(school, 1))});
    school.must(RuleKind::Availability, only(french), {arg::times(times(school, 1))});
    return school;
}

SmallSchool RandomSchools::rich() {
    SmallSchool school = plain();
    school.classes.push_back({{.id = {5}, .name = "Choir"}});
    school.classes.push_back({{.id = {6}, .name = "Band"}});
    school.classes[1].divisions.push_back({"Music", {{5}, {6}}});
    school.classes[0].size = 25;
    school.rooms[1].capacity = 20;
    school.features.push_back({{.id = {1}, .name = "Sink"}});
    school.rooms[0].features = school.rooms[2].features = {{1}};
    school.rooms.push_back({{.id = {5}, .name = "Two rooms"}, {}, {}, {}, {{room1, room2}, {room2, lab}}});
    for (Teacher& teacher : school.teachers) {
        teacher.subjects = {art};
        teacher.targetLoad = 4 + below(4);
        teacher.rank = 1 + below(2);
    }
    school.wishes = {.teaching = 2, .personal = 1.5, .normalisePersonal = oneIn(2)};

    school.course({1, 2}, {.teachers = {}, .classes = {{5}}, .tags = {sport}, .subject = art}).anyQualifiedTeacher =
        true;
    school.course({1}, {.teachers = {cedar}, .classes = {}, .kind = CourseKind::Standby}).lessons[0].fixedStart =
        at(wed, 1);
    school.courses[0].rooms = {room1, room2, field};
    school.courses[2].rooms = {lab, {5}};
    school.courses[3].roomFeatures = {{1}};
    school.courses[4].lessons[0].active = !oneIn(3);
    return school;
}

Scope RandomSchools::scope(const School& school, Covers covers) {
    const auto select = [&]<class Item>(const std::vector<Item>& items) -> Scope {
        return oneIn(2) ? Selection<Item>{.all = true} : only(pickId(items));
    };
    switch (covers) {
    case Covers::Teachers:
        return select(school.teachers);
    case Covers::Classes:
        return select(school.classes);
    case Covers::Rooms:
        return select(school.rooms);
    case Covers::Lessons:
        break;
    }
    if (oneIn(3))
        return select(school.courses);
    if (oneIn(2))
        return LessonGroups{{lessons(school, 2), lessons(school, 2 + below(3))}};
    return oneIn(2) ? LessonFilter{.schoolClass = pickId(school.classes), .position = 1}
                    : LessonFilter{.teacher = pickId(school.teachers), .subject = maths};
}

void RandomSchools::drawArgument(const School& school, const Parameter& parameter, RuleArguments& arguments) {
    const auto drawValue = [&]<class T>(T& value) {
        if constexpr (std::is_same_v<T, bool>)
            value = true;
        else if constexpr (std::is_same_v<T, std::optional<int>>)
            value = below(4);
        else if constexpr (std::is_same_v<T, std::optional<TagId>>)
            value = pickId(school.tags);
        else if constexpr (std::is_same_v<T, std::optional<DayId>>)
            value = pickId(school.week.days);
        else if constexpr (std::is_same_v<T, std::optional<PeriodId>>)
            value = pickId(school.week.periods);
        else if constexpr (std::is_same_v<T, std::vector<Slot>>)
            value = times(school, 5);
        else if constexpr (std::is_same_v<T, ChosenOption>)
            value.position = static_cast<std::size_t>(below(countOf(parameter.options)));
        else
            value = sortedSet(std::vector{pickId(school.rooms), pickId(school.rooms)});
    };
    Argument argument{parameter.key, parameter.blank};
    std::visit(drawValue, argument.value);
    arguments.set(std::move(argument));
}

void RandomSchools::addRule(SmallSchool& school, const Family& family) {
    Rule& rule = school.must(family.kind, scope(school, pick(family.covers)));
    if (oneIn(2)) {
        rule.weight = Weight{0.25 * (1 + below(8))};
        rule.group = static_cast<WishGroup>(below(3));
    }
    for (const Parameter& parameter : family.parameters)
        if (oneIn(2) || std::holds_alternative<std::vector<Slot>>(parameter.blank))
            drawArgument(school, parameter, rule.arguments);
    for (const Parameter& parameter : family.parameters)
        if (parameter.need != Parameter::Need::Optional && lacksArgument(rule))
            drawArgument(school, parameter, rule.arguments);
}

} // namespace orario::test
