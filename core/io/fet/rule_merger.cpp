#include "core/io/fet/rule_merger.h"

#include "core/io/fet/constraint_table.h"
#include "core/model/lists.h"
#include "core/rules/families/list.h"

namespace orario::fet {
namespace {

/// Adds the scope of `rule` to another of the same alternative, unless that would change what they cost.
struct Join {
    const Rule* rule;

    template <class Item>
    bool operator()(Selection<Item>& known) const {
        const auto& more = std::get<Selection<Item>>(rule->scope);
        // A rule charges a person or a student once, however often it names them.
        const bool mayOverlap = std::is_same_v<Item, SchoolClass> ||
                                (!std::is_same_v<Item, Course> && !more.all && contains(known.ids, more.ids.front()));
        if (known.all || more.all || (mayOverlap && !rule->isMust()))
            return false;
        append(known.ids, more.ids);
        return true;
    }

    bool operator()(LessonGroups& known) const {
        const auto& more = std::get<LessonGroups>(rule->scope);
        if (isAboutEachLesson(rule->kind))
            append(known.groups.front(), more.groups.front());
        else
            append(known.groups, more.groups);
        return true;
    }

    bool operator()(LessonFilter& /*known*/) const { return false; }
};

} // namespace

std::optional<CourseId> RuleMerger::wholeCourseIn(const Rule& rule) const {
    const auto* picked = std::get_if<LessonGroups>(&rule.scope);
    if (picked == nullptr || isAboutEachLesson(rule.kind) || picked->groups.front().empty())
        return std::nullopt;
    const Course& course = index_->courseOf(picked->groups.front().front());
    return lessonIdsOf(course) == picked->groups.front() ? std::optional(course.id) : std::nullopt;
}

void RuleMerger::add(Rule rule) {
    if (const std::optional<CourseId> course = wholeCourseIn(rule))
        rule.scope = Selection<Course>{.ids = {*course}};
    // Each person keeps a week of their own, even where two happen to be alike.
    if (rule.kind != RuleKind::Availability) {
        const Key key{rule.kind, rule.scope.index(), rule.weight, rule.enabled, rule.comment, rule.arguments};
        const auto [known, isNew] = latest_.try_emplace(key);
        if (!isNew && std::visit(Join{&rule}, rules_[known->second].scope))
            return;
        known->second = rules_.size();
    }
    rule.id = {countOf(rules_) + 1};
    rules_.push_back(std::move(rule));
}

bool RuleMerger::coversEverySplitCourse(const Selection<Course>& courses) const {
    std::vector<CourseId> split;
    for (const Course& course : index_->school().courses)
        if (course.lessons.size() > 1)
            split.push_back(course.id);
    return split.size() > 1 && split.size() == courses.ids.size() && sortedSet(courses.ids) == split;
}

std::vector<Rule> RuleMerger::take() {
    for (Rule& rule : rules_)
        if (auto* courses = std::get_if<Selection<Course>>(&rule.scope);
            courses != nullptr && rule.kind == RuleKind::Spread && coversEverySplitCourse(*courses))
            *courses = {.all = true};
    return std::move(rules_);
}

} // namespace orario::fet
