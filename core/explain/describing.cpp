#include "core/explain/describing.h"

#include "core/advice/verdict.h"
#include "core/explain/counting.h"
#include "core/model/lists.h"
#include "core/model/queries.h"
#include "core/rules/family.h"
#include "core/rules/wording.h"

namespace orario::explain {
namespace {

/// A set that there was no time to make minimal can hold every rule of the school.
constexpr std::size_t mostItems = 60;

Item ruleItem(const Demand& demand, const std::vector<LessonId>& lessons, const SchoolIndex& index) {
    const Rule& rule = index[*demand.origin.rule];
    const bool isWhole = !demand.group && coverageOf(rule.scope) == Covers::Lessons;
    Item item{isWhole ? sentenceOf(rule, index) : unmetSentence({.origin = demand.origin, .lessons = lessons}, index),
              rule.id};
    if (rule.isMust())
        item.remedies.push_back({Remedy::Kind::MakeWish, rule.id, demand.origin.who, demand.group});
    else
        item.text = Text::tr("%1 (a wish, but its limit for a day and its adjacency are musts)").arg(item.text);
    item.remedies.push_back({Remedy::Kind::SwitchOff, rule.id, demand.origin.who, demand.group});
    return item;
}

Item courseItem(const std::vector<LessonId>& lessons, const SchoolIndex& index) {
    const Course& course = index.courseOf(lessons.front());
    int periods = 0;
    for (const LessonId lesson : lessons)
        periods += index[lesson].length;
    const QString count = Wording::lessons(countOf(lessons));
    return {periods == countOf(lessons) ? Text::tr("%1 has %2", "course, 3 lessons").arg(describe(course, index), count)
                                        : Text::tr("%1 has %2, of %3 in all", "course, 3 lessons, 4 periods")
                                              .arg(describe(course, index), count, Wording::periods(periods)),
            course.id,
            {{.kind = Remedy::Kind::LeaveOut, .lessons = {lessons.back()}}}};
}

QString roomLockText(const QString& course, const Placement& placement, const SchoolIndex& index) {
    return placement.room
               ? Text::tr("A lesson of %1 is locked in %2", "course, room").arg(course, index[*placement.room].name)
               : Text::tr("A lesson of %1 is locked without a room").arg(course);
}

QString roomNeedText(const Course& course, const SchoolIndex& index) {
    const QStringList rooms = index.names(neededRooms(course, index.school()).value_or(std::vector<RoomId>()));
    if (rooms.isEmpty())
        return Text::tr("%1 needs features that none of its rooms has").arg(describe(course, index));
    return (rooms.size() == 1 ? Text::tr("%1 needs %2", "course, room")
                              : Text::tr("%1 needs one of %2", "course, rooms"))
        .arg(describe(course, index), listInWords(rooms));
}

/// Lessons that were entered one by one are courses of the same name. To a reader they are one.
std::vector<Item> itemsOf(const DemandSet& demands, const Premises& premises) {
    std::vector<Item> items;
    std::map<QString, std::vector<LessonId>> courses;
    for (const DemandIx index : demands) {
        const Demand& demand = premises[index];
        if (demand.kind == Demand::Kind::Course) {
            const std::vector<LessonId> lessons = lessonsOf(demand.events, premises);
            append(courses[describe(lessons, premises.index())], lessons);
        } else {
            items.push_back(itemOf(demand, premises));
        }
    }
    for (const auto& [name, lessons] : courses)
        items.push_back(courseItem(lessons, premises.index()));
    if (const int more = countOf(items) - static_cast<int>(mostItems); more > 0) {
        items.resize(mostItems);
        items.push_back({Text::tr("%n more rule(s) and course(s)", nullptr, more), RuleId{}});
    }
    return items;
}

/// Those of its rules; or else the teachers, or the classes, of its courses.
std::vector<Who> peopleOf(const Proof& proof, const Premises& premises) {
    std::vector<Who> people;
    for (const ResourceIx resource : proof.named)
        people.push_back(premises.who(resource));
    for (const DemandIx index : proof.demands) {
        const Demand& demand = premises[index];
        people.push_back(demand.origin.who);
        if (demand.kind == Demand::Kind::Course && proof.named.empty())
            if (const ResourceIx line = premises.problem().events[demand.events.front()].line; line.valid())
                people.push_back(premises.who(line));
    }
    std::erase(people, Who{});
    return sortedSet(people);
}

} // namespace

Item itemOf(const Demand& demand, const Premises& premises) {
    const SchoolIndex& index = premises.index();
    const std::vector<LessonId> lessons = lessonsOf(demand.events, premises);
    if (demand.origin.rule)
        return ruleItem(demand, lessons, index);
    const LessonId lesson = lessons.front();
    const Course& course = index.courseOf(lesson);
    const QString name = describe(course, index);
    const Placement& placement = index.school().timetable().placementOf(lesson);
    const auto remedy = [&](Remedy::Kind kind) { return std::vector<Remedy>{{.kind = kind, .lessons = lessons}}; };
    switch (demand.kind) {
    case Demand::Kind::FixedStart:
        return {
            Text::tr("A lesson of %1 has its fixed hour on %2").arg(name, describe(*index[lesson].fixedStart, index)),
            course.id, remedy(Remedy::Kind::FreeHour)};
    case Demand::Kind::TimeLock:
        return {Text::tr("A lesson of %1 is locked on %2", "course, time").arg(name, describe(*placement.start, index)),
                lesson, remedy(Remedy::Kind::UnlockTime)};
    case Demand::Kind::RoomLock:
        return {roomLockText(name, placement, index), lesson, remedy(Remedy::Kind::UnlockRoom)};
    case Demand::Kind::RoomNeed:
        return {roomNeedText(course, index), course.id, remedy(Remedy::Kind::DropRoomNeed)};
    case Demand::Kind::RoomCapacity:
        return {
            Text::tr("%1 needs a room with seats for %n student(s)", nullptr, studentCount(course, index)).arg(name),
            course.id};
    case Demand::Kind::Breaks:
        return {Text::tr("No lesson is held in a break")};
    default:
        return courseItem(lessons, index);
    }
}

Item itemOf(const Who& who, const Premises& premises) {
    return {nameOf(who, premises.index()), std::visit([](auto id) { return Link{id}; }, who)};
}

Finding findingOf(const Proof& proof, const Premises& premises) {
    Finding finding{.headline = proof.count, .items = itemsOf(proof.demands, premises), .minimal = proof.minimal};
    QStringList names;
    for (const Who& who : peopleOf(proof, premises)) {
        finding.people.push_back(itemOf(who, premises));
        names.append(finding.people.back().text);
    }
    for (const DemandIx demand : proof.demands)
        if (premises[demand].kind == Demand::Kind::Course)
            append(finding.lessons, lessonsOf(premises[demand].events, premises));
    if (finding.headline.isEmpty())
        finding.headline = names.isEmpty()
                               ? Text::tr("Some rules and courses exclude each other")
                               : Text::tr("The rules and courses of %1 exclude each other").arg(listInWords(names));
    return finding;
}

} // namespace orario::explain
