#include "core/io/fet/lowering.h"

#include "core/io/fet/accepted_rooms.h"
#include "core/io/fet/accepted_times.h"
#include "core/io/fet/class_levels.h"
#include "core/io/fet/constraint_table.h"
#include "core/io/fet/unique_names.h"
#include "core/language/text.h"
#include "core/model/lists.h"
#include "core/model/queries.h"
#include "core/rules/families/allowed_rooms.h"
#include "core/rules/families/day_off.h"
#include "core/rules/families/few_rooms.h"
#include "core/rules/families/list.h"
#include "core/rules/families/spread.h"
#include "core/rules/flaws.h"
#include "core/rules/parameters.h"
#include "core/rules/wish_weights.h"

#include <set>

namespace orario::fet {
namespace {

/// FET would refuse most of them, or apply what Orario does not. It does keep an empty "not available" constraint.
void dropFlawedRules(School& school, QStringList& omitted) {
    const SchoolIndex index(school);
    std::vector<Rule> kept;
    for (const Rule& rule : school.rules) {
        const std::optional<Flaw> flaw = flawIn(rule, index);
        if (flaw && rule.kind != RuleKind::Availability)
            omitted.append(Text::tr("The rule “%1” is left out: %2.").arg(sentenceOf(rule, index), flaw->cause));
        else
            kept.push_back(rule);
    }
    school.rules = std::move(kept);
}

/// FET has no factors or ranks, so each wish gets the weight that it has after them.
void applyWishPolicy(School& school) {
    const SchoolIndex index(school);
    const WishWeights weights(index);
    std::vector<Rule> rules;
    for (const Rule& rule : school.rules) {
        const auto* teachers = std::get_if<Selection<Teacher>>(&rule.scope);
        std::map<engine::Cost, std::vector<TeacherId>> byWeight;
        if (teachers != nullptr)
            for (const TeacherId teacher : index.selected(*teachers))
                byWeight[weights.unitOf(rule, teacher)].push_back(teacher);
        if (byWeight.empty())
            byWeight[weights.unitOf(rule)];
        for (const auto& [unit, ids] : byWeight) {
            Rule& weighed = rules.emplace_back(rule);
            if (rule.weight)
                weighed.weight = Weight{unit.points()};
            if (byWeight.size() > 1)
                weighed.scope = Selection<Teacher>{.ids = ids};
        }
    }
    school.rules = std::move(rules);
    school.wishes = {};
}

void nameChosenTeachers(School& school, QStringList& omitted) {
    int count = 0;
    for (Course& course : school.courses) {
        if (!course.anyQualifiedTeacher)
            continue;
        ++count;
        for (const Lesson& lesson : course.lessons) {
            if (const Placement& placement = school.timetable().placementOf(lesson.id); placement.teacher) {
                course.teachers = teachersOf(course, placement);
                break;
            }
        }
        course.anyQualifiedTeacher = false;
    }
    if (count > 0)
        omitted.append(Text::tr("FET cannot choose teachers. Where a course takes any qualified teacher, it has the "
                                "one chosen so far, or none (%n course(s)).",
                                nullptr, count));
}

void stateRoomNeedsAsRules(School& school) {
    for (const Course& course : school.courses)
        if (const std::optional<std::vector<RoomId>> rooms = neededRooms(course, school))
            school.rules.push_back({.kind = RuleKind::AllowedRooms,
                                    .scope = Selection<Course>{.ids = {course.id}},
                                    .arguments = {arg::rooms(*rooms)}});
}

void tagTeaching(School& school) {
    const auto isDuty = [](const Course& course) { return course.kind != CourseKind::Teaching; };
    const bool hasDuties = std::ranges::any_of(school.courses, isDuty);
    const TagId teaching = nextId(school.tags);
    bool used = false;
    for (Rule& rule : school.rules) {
        if (!rule.arguments[arg::teachingOnly] || (hasDuties && rule.arguments[arg::tag]))
            continue;
        rule.arguments.set(arg::teachingOnly, false);
        if (hasDuties)
            rule.arguments.set(arg::tag, teaching);
        used = used || hasDuties;
    }
    if (!used)
        return;
    school.tags.push_back({{.id = teaching, .name = Text::tr("Teaching")}, false});
    for (Course& course : school.courses)
        if (!isDuty(course))
            course.tags.push_back(teaching);
}

/// The same demand through a family that FET has.
std::vector<Rule> restated(Rule rule, const School& school, const SchoolIndex& index) {
    RuleArguments& given = rule.arguments;
    const auto* teachers = std::get_if<Selection<Teacher>>(&rule.scope);
    given.set(arg::times, timesOf(given, school.week));
    given.set(arg::allOthers, false);
    if (rule.kind == RuleKind::EarlyStart)
        given.set(arg::max, given[arg::max].value_or(0));
    if (rule.kind == RuleKind::DayOff && rule.isMust() && !given[arg::day]) {
        rule.kind = RuleKind::DaysUsed;
        given.set(arg::max, countOf(school.week.days) - 1);
    } else if (rule.kind == RuleKind::DayOff && rule.isMust()) {
        // As availability, the day stays free, and a free day has no gaps either way.
        rule.kind = RuleKind::Availability;
        std::vector<Slot> times;
        times.reserve(school.week.periods.size());
        for (const Period& period : school.week.periods)
            times.push_back({*given[arg::day], period.id});
        given = {arg::times(times)};
    } else if (rule.kind == RuleKind::Availability && !rule.isMust() && teachers != nullptr) {
        std::vector<Rule> rules;
        rule.kind = RuleKind::AllowedTimes;
        given.set(arg::times, otherSlots(school.week, given[arg::times]));
        for (const TeacherId teacher : index.selected(*teachers))
            rules.emplace_back(rule).scope = LessonFilter{.teacher = teacher};
        return rules;
    }
    return {rule};
}

/// FET has one constraint for a minimum and another for a maximum.
std::vector<Rule> oneBoundEach(const Rule& rule) {
    Rule upper = rule;
    Rule rest = rule;
    upper.arguments.reset(arg::min, arg::maxPerDay, arg::evenIfEmpty, arg::adjacentIfSameDay, arg::sameIfAdjacent);
    rest.arguments.reset(arg::max);
    if (rule.kind == RuleKind::PlaceChanges)
        rest.arguments.set(arg::per, Per::Day);
    const RuleArguments& left = rest.arguments;
    const bool restSaysSomething =
        left[arg::min] || left[arg::maxPerDay] || left[arg::adjacentIfSameDay] || left[arg::sameIfAdjacent];
    if (!rule.arguments[arg::max])
        return {rest};
    return restSaysSomething ? std::vector{rest, upper} : std::vector{upper};
}

void addTimes(RuleArguments& arguments, std::vector<Slot> times) {
    append(times, arguments[arg::times]);
    arguments.set(arg::times, sortedSet(std::move(times)));
}

/// FET reads one "not available" constraint for each teacher or class, and silently skips any other.
template <class Item>
void joinAbsences(std::vector<Rule>& rules, const SchoolIndex& index) {
    std::vector<Rule> result;
    std::map<Id<Item>, std::size_t> absenceOf;
    for (const Rule& rule : rules) {
        const auto* people = std::get_if<Selection<Item>>(&rule.scope);
        if (people == nullptr || rule.kind != RuleKind::Availability || !rule.isMust()) {
            result.push_back(rule);
            continue;
        }
        for (const Id<Item> person : index.selected(*people)) {
            const auto [known, isNew] = absenceOf.try_emplace(person, result.size());
            Rule& absence = isNew ? result.emplace_back() : result[known->second];
            if (isNew || (rule.enabled && !absence.enabled))
                absence = rule;
            else if (rule.enabled == absence.enabled)
                addTimes(absence.arguments, rule.arguments[arg::times]);
            absence.scope = Selection<Item>{.ids = {person}};
        }
    }
    rules = std::move(result);
}

void restateRules(School& school) {
    const SchoolIndex index(school);
    std::vector<Rule> rules;
    for (const Rule& original : school.rules)
        for (const Rule& rule : restated(original, school, index))
            append(rules, oneBoundEach(rule));
    joinAbsences<Teacher>(rules, index);
    joinAbsences<SchoolClass>(rules, index);
    school.rules = std::move(rules);
}

/// FET refuses a list that names something twice, as a file that was edited by hand may.
void dropRepeats(School& school, QStringList& omitted) {
    bool found = false;
    const auto keepFirst = [&]<class T>(std::vector<T>& list) {
        std::set<T> seen;
        std::vector<T> distinct;
        for (const T& item : list)
            if (seen.insert(item).second)
                distinct.push_back(item);
        found = found || distinct.size() < list.size();
        list = std::move(distinct);
    };
    for (Teacher& teacher : school.teachers)
        keepFirst(teacher.subjects);
    for (Room& room : school.rooms)
        std::ranges::for_each(room.suite, keepFirst);
    for (Course& course : school.courses) {
        keepFirst(course.teachers);
        keepFirst(course.classes);
        keepFirst(course.tags);
    }
    for (Rule& rule : school.rules)
        if (auto* picked = std::get_if<LessonGroups>(&rule.scope); picked != nullptr && !isAboutEachLesson(rule.kind))
            std::ranges::for_each(picked->groups, keepFirst);
    if (found)
        omitted.append(Text::tr("Where a list names the same item twice, it is written once."));
}

void noteLostDetails(const School& school, QStringList& omitted) {
    if (std::ranges::any_of(school.courses, [](const Course& course) { return course.kind != CourseKind::Teaching; }))
        omitted.append(Text::tr("Duties such as standby become ordinary activities."));
    if (!school.features.empty())
        omitted.append(Text::tr("Room features become lists of rooms."));
    if (std::ranges::any_of(school.week.periods, [](const Period& period) { return period.start || period.end; }))
        omitted.append(Text::tr("The clock times of periods are left out."));
    if (school.publishing.termStart || school.publishing.termEnd || !school.publishing.holidays.empty())
        omitted.append(Text::tr("The term's dates and holidays are left out."));
    if (school.timetables.size() > 1)
        omitted.append(Text::tr("Only the current timetable is written."));
}

} // namespace

School lowered(School school, QStringList& omitted) {
    noteLostDetails(school, omitted);
    dropFlawedRules(school, omitted);
    dropRepeats(school, omitted);
    applyWishPolicy(school);
    nameChosenTeachers(school, omitted);
    stateRoomNeedsAsRules(school);
    tagTeaching(school);
    restateRules(school);
    makeTimeRulesAcceptable(school, omitted);
    makeRoomRulesAcceptable(school, omitted);
    giveSuitesTwoSets(school, omitted);
    arrangeInThreeLevels(school);
    makeNamesUnique(school, omitted);
    return school;
}

} // namespace orario::fet
