// The tables of resources and events, and the way to them from a school's ids. The rest of the builder is in
// courses.cpp, terms.cpp and domains.cpp.

#include "core/rules/problem_builder.h"

#include "core/language/text.h"
#include "core/model/limits.h"
#include "core/model/lists.h"
#include "core/model/school_error.h"
#include "core/rules/problem_size.h"

namespace orario {

ProblemBuilder::ProblemBuilder(const School& school, Claims* claims)
    : index_(school), cohorts_(index_), claims_(claims) {
    if (school.week.periods.size() > limits::periods)
        throw SchoolError(Text::tr("a day has more than %1 periods").arg(limits::periods));
    result_.days = index_.selected(Selection<Day>{.all = true});
    result_.periods = index_.selected(Selection<Period>{.all = true});
    problem().days = countOf(result_.days);
    problem().periods = countOf(result_.periods);
    problem().breaks = maskOf(school.week.breaks);

    for (const Teacher& teacher : school.teachers)
        addResource({.cause = Cause::Clash, .who = teacher.id}, true);
    firstRoom_ = {problem().resources.size()};
    for (const Room& room : school.rooms) {
        const ResourceIx resource = addResource({.cause = Cause::Clash, .who = room.id}, room.suite.empty());
        for (const std::vector<RoomId>& set : room.suite)
            problem().resources[resource].suite.push_back(resourcesOf(set));
    }
    for (const Course& course : school.courses)
        addCourse(course);
    addCohorts();
}

ResourceIx ProblemBuilder::addResource(const Origin& origin, bool exclusive) {
    // Rules add resources of their own, which the limit on a school's people and rooms does not count.
    if (std::int64_t{problem().rows.size() + problem().days} * problem().periods > ProblemSize::mostCells)
        throw SchoolError(
            Text::tr("the school has too many rules about separate sets of lessons for a week of this length"));
    for (const PeriodMask breaks : problem().breaks)
        problem().rows.add({.closed = breaks, .exclusive = exclusive});
    result_.resourceOrigins.add(origin);
    return problem().resources.add({.exclusive = exclusive});
}

void ProblemBuilder::attend(EventIx event, ResourceIx resource) {
    engine::Event& data = problem().events[event];
    data.resources.push_back(resource);
    problem().resources[resource].users.push_back(event);
    if (!data.line.valid())
        data.line = resource;
}

EventIx ProblemBuilder::addEvent(engine::Event event, LessonId lesson, const engine::Spot& current) {
    if (problem().events.size() >= Board::maxEvents)
        throw SchoolError(Text::tr("the school has more than %1 lessons and rooms of suites").arg(Board::maxEvents));
    result_.lessons.add(lesson);
    result_.current.add(current);
    pending_.add({.cleanStarts = fittingStarts(event.length)});
    return problem().events.add(std::move(event));
}

std::vector<ResourceIx> ProblemBuilder::resourcesOf(const std::vector<RoomId>& rooms) const {
    std::vector<ResourceIx> result;
    result.reserve(rooms.size());
    for (const RoomId room : rooms)
        result.push_back(resourceOf(room));
    return sortedSet(std::move(result));
}

std::vector<ProblemBuilder::CohortResource> ProblemBuilder::cohortsOf(const std::vector<ClassId>& classes) const {
    std::vector<CohortResource> result;
    for (const int cohort : cohorts_.of(classes))
        result.push_back(cohortResources_[static_cast<std::size_t>(cohort)]);
    std::ranges::sort(result, {}, &CohortResource::resource);
    result.erase(std::ranges::unique(result, {}, &CohortResource::resource).begin(), result.end());
    return result;
}

const Room& ProblemBuilder::roomOf(ResourceIx room) const {
    return school().rooms.at(static_cast<std::size_t>(room.value - firstRoom_.value));
}

EventGroup ProblemBuilder::eventsOf(const std::vector<LessonId>& lessons) const {
    EventGroup events;
    for (const LessonId lesson : lessons)
        if (const auto found = eventOfLesson_.find(lesson.value); found != eventOfLesson_.end())
            events.push_back(found->second);
    return events;
}

const Placement& ProblemBuilder::placementOf(EventIx event) const {
    return school().timetable().placementOf(result_.lessons[event]);
}

engine::Start ProblemBuilder::startOf(Slot slot) const {
    return engine::Start::at(index_.position(slot.day), index_.position(slot.period));
}

WeekMask ProblemBuilder::maskOf(const std::vector<Slot>& times) const {
    WeekMask mask(result_.days.size());
    for (const Slot slot : times) {
        const engine::Start start = startOf(slot);
        engine::onDay(mask, start.day) |= engine::periodRun(start.period, 1);
    }
    return mask;
}

ResourceIx ProblemBuilder::addTally(const EventGroup& events, const Origin& origin, bool exclusive) {
    const ResourceIx tally = addResource(origin, exclusive);
    for (const EventIx event : sortedSet(events))
        attend(event, tally);
    return tally;
}

ResourceIx ProblemBuilder::filtered(ResourceIx person, std::optional<TagId> tag, bool teachingOnly) {
    const auto passes = [&](EventIx event) {
        const Course& course = courseOf(event);
        return (!tag || contains(course.tags, *tag)) && (!teachingOnly || course.kind == CourseKind::Teaching);
    };
    const EventGroup users = problem().resources[person].users;
    if ((!tag && !teachingOnly) || std::ranges::all_of(users, passes))
        return person;
    const auto [known, isNew] = filtered_.try_emplace({person, tag, teachingOnly});
    if (!isNew)
        return known->second;

    const ResourceIx tally = known->second = addResource({}, false);
    for (const EventIx event : users) {
        if (!passes(event))
            continue;
        engine::Event& data = problem().events[event];
        if (contains(data.resources, person))
            data.resources.push_back(tally);
        for (std::vector<ResourceIx>& option : data.teacherOptions)
            if (option.front() == person)
                option.push_back(tally);
        problem().resources[tally].users.push_back(event);
    }
    return tally;
}

} // namespace orario
