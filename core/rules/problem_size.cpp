#include "core/rules/problem_size.h"

#include "core/engine/board.h"
#include "core/model/cohorts.h"
#include "core/rules/compilation.h"

namespace orario {
namespace {

std::int64_t lessonGroupCount(const Scope& scope, const School& school) {
    if (const auto* courses = std::get_if<Selection<Course>>(&scope))
        return courses->all ? std::ssize(school.courses) : std::ssize(courses->ids);
    if (const auto* picked = std::get_if<LessonGroups>(&scope))
        return std::ssize(picked->groups);
    return std::holds_alternative<LessonFilter>(scope) ? 1 : 0;
}

} // namespace

bool ProblemSize::fitsTheEngine() const {
    return events <= engine::Board::maxEvents && cells <= mostCells;
}

ProblemSize largestPossibleProblem(const School& school) {
    std::int64_t lessons = 0;
    for (const Course& course : school.courses)
        lessons += std::ssize(course.lessons);
    std::int64_t mostSets = 0;
    for (const Room& room : school.rooms)
        mostSets = std::max<std::int64_t>(mostSets, std::ssize(room.suite));

    const std::int64_t people =
        std::ssize(school.teachers) + std::ssize(school.rooms) + std::ssize(Cohorts(SchoolIndex(school)).all());
    // Rules may see each person through any tag or none, with or without duties.
    std::int64_t resources = people * 2 * (std::ssize(school.tags) + 1);
    for (const Rule& rule : school.rules)
        resources += lessonGroupCount(rule.scope, school);
    return {.events = lessons * (1 + mostSets),
            .cells = resources * std::ssize(school.week.days) * std::ssize(school.week.periods)};
}

void checkEngineLimits(const School& school) {
    if (!largestPossibleProblem(school).fitsTheEngine())
        compile(school);
}

} // namespace orario
