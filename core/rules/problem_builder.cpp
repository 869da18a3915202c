// The resources and events of a school, and the plumbing for terms. Starts and rooms are in domains.cpp.

#include "core/rules/problem_builder.h"

#include "core/language/text.h"
#include "core/model/limits.h"
#include "core/model/lists.h"
#include "core/model/queries.h"
#include "core/model/school_error.h"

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

engine::TermIx ProblemBuilder::addTerm(const Charge& charge, std::unique_ptr<const engine::Measure> measure) {
    if (charge.unit == Cost{})
        return lastTerm_ = {};
    result_.termOrigins.add(charge.origin);
    if (claims_ != nullptr)
        claims_->ofTerms.add({});
    return lastTerm_ = problem().terms.add({std::move(measure), charge.unit, charge.flat});
}

void ProblemBuilder::watchRow(engine::TermIx term, engine::RowIx row,
                              std::vector<engine::TermIx> engine::Row::* watchers) {
    if (!term.valid())
        return;
    (problem().rows[row].*watchers).push_back(term);
    problem().terms[term].watchedRows.push_back(row);
}

void ProblemBuilder::watchMask(engine::TermIx term, ResourceIx resource, int day) {
    watchRow(term, problem().row(resource, day), &engine::Row::maskWatchers);
}

void ProblemBuilder::watchOccupants(engine::TermIx term, ResourceIx resource, int day) {
    watchRow(term, problem().row(resource, day), &engine::Row::occupantWatchers);
}

void ProblemBuilder::watchTimes(engine::TermIx term, const EventGroup& events) {
    if (term.valid())
        for (const EventIx event : events)
            problem().events[event].timeWatchers.push_back(term);
}

void ProblemBuilder::watchRooms(engine::TermIx term, const EventGroup& events) {
    if (term.valid())
        for (const EventIx event : events)
            problem().events[event].roomWatchers.push_back(term);
}

} // namespace orario
