#include "core/editing/blocks.h"

#include "core/editing/items.h"
#include "core/model/school_index.h"
#include "core/rules/families/list.h"
#include "core/rules/families/together.h"

namespace orario {
namespace {

bool isBlock(const Rule& rule) {
    return rule.kind == RuleKind::Together && rule.arguments[arg::same] == Same::Time && !rule.comment.isEmpty() &&
           std::holds_alternative<LessonGroups>(rule.scope);
}

} // namespace

void putInBlock(School& school, const std::vector<CourseId>& courses, const QString& name) {
    LessonGroups parallel;
    for (const CourseId course : courses) {
        std::vector<Lesson> lessons = itemOf(school, course).lessons;
        // Doubles go with doubles.
        std::ranges::stable_sort(lessons, std::greater(), &Lesson::length);
        parallel.groups.resize(std::max(parallel.groups.size(), lessons.size()));
        for (std::size_t position = 0; const Lesson& lesson : lessons)
            parallel.groups[position++].push_back(lesson.id);
    }
    std::erase_if(parallel.groups, [](const std::vector<LessonId>& group) { return group.size() < 2; });
    const auto known = std::ranges::find_if(
        school.rules, [&](const Rule& rule) { return isBlock(rule) && isSameName(rule.comment, name); });
    if (known != school.rules.end() && parallel.groups.empty())
        school.rules.erase(known);
    else if (known != school.rules.end())
        known->scope = parallel;
    else if (!parallel.groups.empty())
        school.rules.push_back(
            {.id = nextId(school.rules), .kind = RuleKind::Together, .scope = parallel, .comment = name});
}

std::map<CourseId, QString> blockNamesOf(const School& school) {
    const SchoolIndex index(school);
    std::map<CourseId, QString> names;
    for (const Rule& rule : school.rules)
        if (isBlock(rule) && rule.enabled && rule.isMust())
            for (const std::vector<LessonId>& group : std::get<LessonGroups>(rule.scope).groups)
                for (const LessonId lesson : group)
                    names.try_emplace(index.courseOf(lesson).id, rule.comment);
    return names;
}

} // namespace orario
