#include "core/rules/checks.h"

#include "core/rules/parameters.h"

namespace orario {

Flaw asksNothing(QString cause) {
    return {Flaw::Kind::AsksNothing, std::move(cause)};
}

Flaw unfinished(QString cause) {
    return {Flaw::Kind::Unfinished, std::move(cause)};
}

Flaw contradiction(QString cause) {
    return {Flaw::Kind::Contradiction, std::move(cause)};
}

} // namespace orario

namespace orario::checks {
namespace {

QString labelOf(NumberKey key, const Rule& rule) {
    return std::ranges::find(familyOf(rule.kind).parameters, std::string_view(key.name), &Parameter::key)->label.text();
}

} // namespace

std::optional<Flaw> minWithinMax(const Rule& rule, const SchoolIndex& /*index*/) {
    const std::optional<int> min = rule.arguments[arg::min];
    const std::optional<int> max = rule.arguments[arg::max];
    if (!min || !max || *min <= *max)
        return {};
    return contradiction(
        Text::tr("“%1” is %2, which is more than the %3 of “%4”")
            .arg(labelOf(arg::min, rule), QString::number(*min), QString::number(*max), labelOf(arg::max, rule)));
}

bool asksOnlyForMin(const Rule& rule, int value) {
    const auto asksMore = [&](const Parameter& parameter) {
        return parameter.need == Parameter::Need::OneOf && NumberKey{parameter.key} != arg::min &&
               parameter.isGiven(rule.arguments);
    };
    return rule.arguments[arg::min] == value && std::ranges::none_of(familyOf(rule.kind).parameters, asksMore);
}

std::optional<Flaw> minAboveZero(const Rule& rule, const SchoolIndex& /*index*/) {
    if (!asksOnlyForMin(rule, 0))
        return {};
    return asksNothing(Text::tr("“%1” is 0, which asks for nothing").arg(labelOf(arg::min, rule)));
}

std::optional<Flaw> periodsRunForward(const Rule& rule, const SchoolIndex& index) {
    const std::optional<PeriodId> from = rule.arguments[arg::from];
    const std::optional<PeriodId> until = rule.arguments[arg::until];
    if (!from || !until || index.position(*from) <= index.position(*until))
        return {};
    return contradiction(
        Text::tr("its first period, %1, comes after its last period, %2").arg(index[*from].name, index[*until].name));
}

std::optional<Flaw> twoLessonsToCompare(const Rule& rule, const SchoolIndex& index) {
    const auto isSingle = [](const std::vector<LessonId>& lessons) { return lessons.size() < 2; };
    const auto hasOneLesson = [&](CourseId course) { return index[course].lessons.size() < 2; };
    if (const auto* picked = std::get_if<LessonGroups>(&rule.scope);
        picked != nullptr && std::ranges::all_of(picked->groups, isSingle))
        return asksNothing(Text::tr("it compares the lessons of a set, and no set has two lessons"));
    if (const auto* courses = std::get_if<Selection<Course>>(&rule.scope);
        courses != nullptr && !courses->all && std::ranges::all_of(courses->ids, hasOneLesson))
        return asksNothing(
            Text::tr("it compares the lessons within each course, and no chosen course has two lessons"));
    return {};
}

} // namespace orario::checks
