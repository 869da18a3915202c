// Courses become events, and the cohorts that attend them become resources.

#include "core/model/lists.h"
#include "core/model/queries.h"
#include "core/rules/problem_builder.h"

namespace orario {
namespace {

struct TeacherChoice {
    /// A locked lesson keeps its teacher, and so its course does.
    std::vector<TeacherId> candidates;
    /// That of the placed lessons, with whom the unplaced ones start.
    std::optional<TeacherId> usual;
};

TeacherChoice teacherChoiceOf(const Course& course, const School& school) {
    TeacherChoice choice{.candidates = candidateTeachers(course, school)};
    for (const Lesson& lesson : course.lessons) {
        const Placement& placement = school.timetable().placementOf(lesson.id);
        if (lesson.active && placement.teacher && contains(choice.candidates, *placement.teacher)) {
            choice.usual = placement.teacher;
            if (placement.timeLocked)
                choice.candidates = {*placement.teacher};
        }
    }
    return choice;
}

} // namespace

void ProblemBuilder::addCourse(const Course& course) {
    const auto [candidates, usual] = teacherChoiceOf(course, school());
    const engine::CourseIx number{index_.position(course.id)};
    const int students = studentCount(course, index_);
    EventGroup events;
    for (const Lesson& lesson : course.lessons) {
        if (!lesson.active)
            continue;
        const Placement& placement = school().timetable().placementOf(lesson.id);
        const auto chosen = std::ranges::find(candidates, placement.teacher.value_or(TeacherId{}));
        engine::Spot spot{.room = placement.room ? resourceOf(*placement.room) : ResourceIx{}};
        if (usual)
            spot.teacher = static_cast<int>(
                (chosen != candidates.end() ? chosen : std::ranges::find(candidates, *usual)) - candidates.begin());
        // A lesson that has lost its teacher, or would run past the end of the day, has lost its place.
        if (placement.start && (candidates.empty() || chosen != candidates.end()) &&
            startOf(*placement.start).period + lesson.length <= problem().periods)
            spot.start = startOf(*placement.start);

        const EventIx event =
            addEvent({.length = lesson.length, .course = number, .students = students}, lesson.id, spot);
        eventOfLesson_[lesson.id.value] = event;
        events.push_back(event);
        for (const TeacherId teacher : course.teachers)
            if (!contains(problem().events[event].resources, resourceOf(teacher)))
                attend(event, resourceOf(teacher));
        for (const TeacherId teacher : candidates) {
            problem().events[event].teacherOptions.push_back({resourceOf(teacher)});
            problem().resources[resourceOf(teacher)].users.push_back(event);
        }
    }
    if (!candidates.empty())
        for (const EventIx event : events)
            problem().events[event].sameTeacher = events;
}

void ProblemBuilder::addCohorts() {
    using Signature = std::pair<EventGroup, std::vector<RuleId>>;
    std::vector<Signature> signatures(cohorts_.all().size());
    for (const EventIx event : problem().events.indices())
        for (const int cohort : cohorts_.of(courseOf(event).classes))
            signatures[static_cast<std::size_t>(cohort)].first.push_back(event);
    for (const Rule& rule : school().rules)
        if (const auto* classes = std::get_if<Selection<SchoolClass>>(&rule.scope); classes != nullptr && rule.enabled)
            for (const int cohort : cohorts_.of(classes->ids))
                signatures[static_cast<std::size_t>(cohort)].second.push_back(rule.id);

    std::map<Signature, std::vector<int>> alike;
    for (int cohort = 0; Signature & signature : signatures)
        alike[std::move(signature)].push_back(cohort++);
    cohortResources_.resize(signatures.size());
    for (const auto& [signature, members] : alike) {
        const ResourceIx resource =
            addTally(signature.first, {.cause = Cause::Clash, .who = smallestCommonClass(members)}, true);

        for (const int cohort : members)
            cohortResources_[static_cast<std::size_t>(cohort)] = {resource, countOf(members)};
    }
}

ClassId ProblemBuilder::smallestCommonClass(const std::vector<int>& cohorts) const {
    const Cohort& first = cohorts_.all()[static_cast<std::size_t>(cohorts.front())];
    std::optional<ClassId> best;
    for (const ClassId id : first.classes)
        if (std::ranges::includes(cohorts_.of(id), cohorts) &&
            (!best || cohorts_.of(id).size() < cohorts_.of(*best).size()))
            best = id;
    return best.value_or(first.leaves.front());
}

} // namespace orario
