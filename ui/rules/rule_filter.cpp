#include "ui/rules/rule_filter.h"

#include "core/model/lists.h"
#include "core/model/queries.h"
#include "core/rules/flaws.h"
#include "core/rules/wording.h"

namespace orario::ui {
namespace {

struct Concerns {
    const Rule* rule;
    const SchoolIndex* index;
    const Cohorts* cohorts;

    template <class Test>
    [[nodiscard]] bool anyCourse(Test test) const {
        return std::ranges::any_of(lessonGroupsOf(rule->scope, *index, *cohorts), [&](const LessonGroup& group) {
            return std::ranges::any_of(group, [&](LessonId lesson) { return test(index->courseOf(lesson)); });
        });
    }

    template <class Item>
    [[nodiscard]] bool selects(Id<Item> id) const {
        const auto* selection = std::get_if<Selection<Item>>(&rule->scope);
        return selection != nullptr && (selection->all || contains(selection->ids, id));
    }

    [[nodiscard]] bool listsRoom(RoomId room) const {
        return std::ranges::any_of(rule->arguments.given(), [&](const Argument& argument) {
            const auto* rooms = std::get_if<std::vector<RoomId>>(&argument.value);
            return rooms != nullptr && contains(*rooms, room);
        });
    }

    bool operator()(std::monostate /*anyone*/) const { return true; }
    bool operator()(RoomId room) const { return selects(room) || listsRoom(room); }
    bool operator()(TeacherId teacher) const {
        return selects(teacher) || anyCourse([&](const Course& course) { return contains(course.teachers, teacher); });
    }
    bool operator()(ClassId id) const {
        const auto overlaps = [&](ClassId other) { return cohorts->shareStudents(id, other); };
        const auto* classes = std::get_if<Selection<SchoolClass>>(&rule->scope);
        if (classes != nullptr)
            return classes->all || std::ranges::any_of(classes->ids, overlaps);
        return anyCourse([&](const Course& course) { return std::ranges::any_of(course.classes, overlaps); });
    }
};

} // namespace

std::vector<RuleId> matchingRules(const RuleFilter& filter, const SchoolIndex& index,
                                  const std::function<bool()>& isCancelled) {
    const std::optional<Cohorts> cohorts = filter.who == Who{} ? std::nullopt : std::optional(Cohorts(index));
    std::vector<RuleId> found;
    for (const Rule& rule : index.school().rules) {
        if (isCancelled && isCancelled())
            break;
        if (filter.kind.value_or(rule.kind) != rule.kind || (filter.onlyFlawed && !flawIn(rule, index)))
            continue;
        if (cohorts && !std::visit(Concerns{&rule, &index, &*cohorts}, filter.who))
            continue;
        if (filter.words.isEmpty() ||
            (sentenceOf(rule, index) + ' ' + rule.comment).contains(filter.words, Qt::CaseInsensitive))
            found.push_back(rule.id);
    }
    return found;
}

} // namespace orario::ui
