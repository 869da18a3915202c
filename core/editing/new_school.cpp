#include "core/editing/new_school.h"

#include "core/editing/items.h"
#include "core/language/language.h"
#include "core/model/school_error.h"
#include "core/rules/families/list.h"
#include "core/rules/family.h"
#include "core/rules/flaws.h"
#include "core/rules/parameters.h"

#include <QLocale>

namespace orario {

School newSchool() {
    constexpr int periodsADay = 6;
    School school;
    for (const Qt::DayOfWeek day : workingDays())
        findOrAdd<Day>(school, QLocale().dayName(day, QLocale::ShortFormat));
    for (int period = 1; period <= periodsADay; ++period)
        findOrAdd<Period>(school, QString::number(period));

    const auto wish = [&](RuleKind kind, const Scope& scope, const RuleArguments& arguments, double weight,
                          WishGroup group) {
        school.rules.push_back({nextId(school.rules), kind, scope, arguments, Weight{weight}, group});
    };
    const Selection<SchoolClass> classes{.all = true};
    const Selection<Teacher> teachers{.all = true};
    wish(RuleKind::Gaps, classes, {arg::max(0)}, 10, WishGroup::Teaching);
    wish(RuleKind::EarlyStart, classes, {}, 5, WishGroup::Teaching);
    wish(RuleKind::Hours, classes, {arg::min(3)}, 2, WishGroup::Teaching);
    wish(RuleKind::Spread, Selection<Course>{.all = true}, {arg::min(1)}, 4, WishGroup::Teaching);
    wish(RuleKind::Gaps, teachers, {arg::max(0)}, 1, WishGroup::Organisation);
    wish(RuleKind::Hours, teachers, {arg::min(2)}, 1, WishGroup::Organisation);
    wish(RuleKind::TargetLoad, teachers, {}, 1, WishGroup::Organisation);
    return school;
}

Rule startingRule(RuleKind kind, const School& school) {
    const Family& family = familyOf(kind);
    Rule rule{.id = nextId(school.rules), .kind = kind, .scope = Selection<Course>{}, .weight = Weight{1}};
    if (family.covers.front() == Covers::Teachers && !contains(family.covers, Covers::Lessons)) {
        rule.scope = Selection<Teacher>{.all = true};
        rule.group = WishGroup::Organisation;
    }
    std::size_t tagsUsed = 0;
    for (const Parameter& parameter : family.parameters) {
        if (parameter.need == Parameter::Need::Optional || !lacksArgument(rule))
            continue;
        if (std::holds_alternative<std::optional<int>>(parameter.blank)) {
            const NumberKey number{parameter.key};
            rule.arguments.set(number, number == arg::max ? 2 : 1);
        } else if (std::holds_alternative<std::optional<TagId>>(parameter.blank)) {
            if (school.tags.empty())
                throw SchoolError(
                    Text::tr("This rule is about tags. Give some courses a tag first, on the Courses page."));
            rule.arguments.set({parameter.key, std::optional(school.tags[tagsUsed++ % school.tags.size()].id)});
        }
    }
    // In some families a minimum of 1 asks for nothing.
    if (const SchoolIndex index(school); rule.arguments[arg::min] && flawIn(rule, index)) {
        Rule raised = rule;
        raised.arguments.set(arg::min, 2);
        if (!flawIn(raised, index))
            return raised;
    }
    return rule;
}

} // namespace orario
