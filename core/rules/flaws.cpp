#include "core/rules/flaws.h"

#include "core/model/lists.h"
#include "core/rules/checks.h"
#include "core/rules/family.h"
#include "core/rules/wording.h"

namespace orario {
namespace {

struct EmptyScope {
    template <class Item>
    std::optional<Flaw> operator()(const Selection<Item>& selection) const {
        if (selection.all || !selection.ids.empty())
            return {};
        if constexpr (std::is_same_v<Item, Teacher>)
            return asksNothing(Text::tr("no teacher is chosen"));
        else if constexpr (std::is_same_v<Item, SchoolClass>)
            return asksNothing(Text::tr("no class is chosen"));
        else if constexpr (std::is_same_v<Item, Room>)
            return asksNothing(Text::tr("no room is chosen"));
        else
            return asksNothing(Text::tr("no course is chosen"));
    }

    std::optional<Flaw> operator()(const LessonGroups& picked) const {
        if (std::ranges::all_of(picked.groups, &std::vector<LessonId>::empty))
            return asksNothing(Text::tr("no lesson is chosen"));
        return {};
    }

    std::optional<Flaw> operator()(const LessonFilter& filter) const {
        if (filter.length == 0)
            return contradiction(Text::tr("it is for lessons of 0 periods, and every lesson has at least 1"));
        if (filter.position == 0)
            return contradiction(Text::tr("it is for lesson number 0, and a course's lessons are numbered from 1"));
        return {};
    }
};

std::optional<Flaw> missingArgument(const Rule& rule) {
    const std::vector<Parameter>& parameters = familyOf(rule.kind).parameters;
    bool needsOne = false;
    bool hasOne = false;
    for (const Parameter& parameter : parameters) {
        if (parameter.need == Parameter::Need::Required && !parameter.isGiven(rule.arguments))
            return unfinished(Text::tr("“%1” is not set").arg(parameter.label.text()));
        if (parameter.need == Parameter::Need::OneOf) {
            needsOne = true;
            hasOne = hasOne || parameter.isGiven(rule.arguments);
        }
    }
    if (hasOne || !needsOne)
        return {};
    QStringList labels;
    for (const Parameter& parameter : parameters)
        if (parameter.need == Parameter::Need::OneOf)
            labels.append(Text::tr("“%1”").arg(parameter.label.text()));
    return asksNothing(Text::tr("it needs at least one of %1").arg(listInWords(labels)));
}

} // namespace

std::optional<Flaw> flawIn(const Rule& rule, const SchoolIndex& index) {
    std::optional<Flaw> first = std::visit(EmptyScope{}, rule.scope);
    if (const std::optional<Flaw> missing = missingArgument(rule))
        return first ? first : missing;
    for (const Family::Check check : familyOf(rule.kind).checks) {
        std::optional<Flaw> flaw = check(rule, index);
        if (flaw && flaw->kind == Flaw::Kind::Contradiction)
            return flaw;
        if (!first)
            first = std::move(flaw);
    }
    return first;
}

bool lacksArgument(const Rule& rule) {
    return missingArgument(rule).has_value();
}

bool isApplied(const Rule& rule, const SchoolIndex& index) {
    return rule.enabled && !flawIn(rule, index);
}

QString describe(const Flaw& flaw, const Rule& rule, const SchoolIndex& index) {
    return Text::tr("Rule %1, “%2”, is not applied: %3.")
        .arg(QString::number(rule.id.value), sentenceOf(rule, index), flaw.cause);
}

} // namespace orario
