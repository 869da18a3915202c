#include "core/explain/describing.h"

#include "core/advice/verdict.h"
#include "core/explain/clash_wording.h"
#include "core/explain/counting/counting.h"
#include "core/language/text.h"
#include "core/model/lists.h"
#include "core/model/queries.h"
#include "core/rules/wording.h"

namespace orario::explain {
namespace {

/// A set that there was no time to make minimal can hold every rule of the school.
constexpr std::size_t mostItems = 200;

/// In the order in which its rule lists them, if it does, since a sentence may speak of "this order".
std::vector<LessonId> listedLessons(const Demand& demand, const DemandModel& model) {
    std::vector<LessonId> lessons = lessonsOf(demand.events, model);
    const auto* listed = demand.group ? std::get_if<LessonGroups>(&model.index()[*demand.origin.rule].scope) : nullptr;
    if (listed != nullptr) {
        const LessonGroup& group = listed->groups.at(*demand.group);
        std::ranges::stable_sort(lessons, {}, [&](LessonId lesson) { return std::ranges::find(group, lesson); });
    }
    return lessons;
}

Item ruleItem(const QString& sentence, const Origin& origin, std::optional<std::size_t> group,
              const SchoolIndex& index) {
    const Rule& rule = index[*origin.rule];
    Item item{sentence, rule.id};
    if (rule.isMust())
        item.remedies.push_back({Remedy::Kind::MakeWish, rule.id, origin.who, group});
    else
        item.text = Text::tr("%1 (a wish, but its limit for a day and its adjacency are musts)").arg(sentence);
    item.remedies.push_back({Remedy::Kind::SwitchOff, rule.id, origin.who, group});
    return item;
}

Item courseItem(const std::vector<LessonId>& lessons, LessonId spare, const SchoolIndex& index) {
    const Course& course = index.courseOf(lessons.front());
    int periods = 0;
    for (const LessonId lesson : lessons)
        periods += index[lesson].length;
    const QString count = Wording::lessons(countOf(lessons));
    return {periods == countOf(lessons) ? Text::tr("%1 has %2", "course, 3 lessons").arg(describe(course, index), count)
                                        : Text::tr("%1 has %2, of %3 in all", "course, 3 lessons, 4 periods")
                                              .arg(describe(course, index), count, Wording::periods(periods)),
            course.id,
            {{.kind = Remedy::Kind::LeaveOut, .lessons = {spare}}}};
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

/// One item for a rule that takes part in a cause for many people. Its remedies change the whole rule.
Item wholeRuleItem(const std::vector<const Demand*>& parts, const DemandModel& model) {
    const SchoolIndex& index = model.index();
    const Rule& rule = index[*parts.front()->origin.rule];
    QStringList names;
    for (const Demand* part : parts)
        names.append(part->group ? describe(listedLessons(*part, model), index) : nameOf(part->origin.who, index));
    names.removeDuplicates();
    const QString subject = parts.front()->group ? listInWords(names) : Text::tr("Each of %1").arg(listInWords(names));
    return ruleItem(sentenceOf(rule, index, subject), {.rule = rule.id}, {}, index);
}

std::vector<Item> mustItems(const DemandSet& demands, const DemandModel& model) {
    constexpr std::size_t mostParts = 4;
    std::map<std::optional<RuleId>, std::vector<const Demand*>> partsOfRules;
    for (const DemandIx index : demands)
        if (model[index].kind != Demand::Kind::Course)
            partsOfRules[model[index].origin.rule].push_back(&model[index]);
    std::vector<Item> items;
    for (const auto& [rule, parts] : partsOfRules) {
        if (rule && parts.size() > mostParts)
            items.push_back(wholeRuleItem(parts, model));
        else
            for (const Demand* part : parts)
                items.push_back(itemOf(*part, model));
    }
    return items;
}

std::vector<Item> itemsOf(const DemandSet& demands, const DemandModel& model) {
    std::vector<Item> items = mustItems(demands, model);
    // Lessons that were entered one by one are courses of the same name. To a reader they are one.
    std::map<QString, EventGroup> courses;
    std::map<EventIx, int> involvement;
    for (const DemandIx index : demands) {
        const EventGroup& events = model[index].events;
        if (model[index].kind == Demand::Kind::Course)
            append(courses[describe(lessonsOf(events, model), model.index())], events);
        for (const EventIx event : events)
            ++involvement[event];
    }
    for (auto& [name, events] : courses) {
        // The remedy leaves out the lesson that the most demands are about, since that is the most likely to help.
        std::ranges::stable_sort(events, {}, [&](EventIx event) { return involvement[event]; });
        items.push_back(
            courseItem(lessonsOf(events, model), model.compilation().lessons[events.back()], model.index()));
    }
    if (const int more = countOf(items) - static_cast<int>(mostItems); more > 0) {
        items.resize(mostItems);
        items.push_back({Text::tr("%n more rule(s) and course(s)", nullptr, more), RuleId{}});
    }
    return items;
}

/// Those that its clashes and rules are about. Unless a count names someone, also a teacher or class of each course.
std::vector<Who> peopleOf(const Proof& proof, const DemandModel& model) {
    std::vector<Who> people;
    for (const Clash& clash : proof.clashes.value_or(std::vector<Clash>()))
        people.push_back(clash.who);
    const bool countNamesSomeone = !proof.count.isEmpty() && !people.empty();
    for (const DemandIx index : proof.demands) {
        const Demand& demand = model[index];
        people.push_back(demand.origin.who);
        if (demand.kind == Demand::Kind::Course && !countNamesSomeone)
            if (const ResourceIx line = model.problem().events[demand.events.front()].line; line.valid())
                people.push_back(model.who(line));
    }
    std::erase(people, Who{});
    return sortedSet(people);
}

QString headlineOfSearch(const Proof& proof, const QStringList& people, const DemandModel& model) {
    constexpr int mostLessonsNamed = 4;
    QString conflict = people.isEmpty()
                           ? Text::tr("Some rules and courses exclude each other")
                           : Text::tr("The rules and courses of %1 exclude each other").arg(listInWords(people));
    if (!proof.clashes)
        return Text::tr("%1, given that no teacher, class or room can have two lessons at once").arg(conflict);
    if (proof.clashes->empty())
        return conflict;
    const QString overlap = overlapInWords(*proof.clashes, mostLessonsNamed, model);
    return overlap.isEmpty()
               ? Text::tr("%1, since %2", "rules exclude each other, Ash cannot teach two lessons at once")
                     .arg(conflict, exclusionInWords(*proof.clashes, model))
               : overlap;
}

} // namespace

Item itemOf(const Demand& demand, const DemandModel& model) {
    const SchoolIndex& index = model.index();
    const std::vector<LessonId> lessons = listedLessons(demand, model);
    if (const Origin& origin = demand.origin; origin.rule) {
        const bool isWhole = !demand.group && origin.who == Who{};
        return ruleItem(isWhole ? sentenceOf(index[*origin.rule], index)
                                : unmetSentence({.origin = origin, .lessons = lessons}, index),
                        origin, demand.group, index);
    }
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
        return courseItem(lessons, lessons.back(), index);
    }
}

Item itemOf(const Who& who, const DemandModel& model) {
    return {nameOf(who, model.index()), std::visit([](auto id) { return Link{id}; }, who)};
}

Finding findingOf(const Proof& proof, const DemandModel& model) {
    Finding finding{.items = itemsOf(proof.demands, model), .minimal = proof.minimal};
    QStringList names;
    for (const Who& who : peopleOf(proof, model)) {
        finding.people.push_back(itemOf(who, model));
        names.append(finding.people.back().text);
    }
    for (const DemandIx demand : proof.demands)
        if (model[demand].kind == Demand::Kind::Course)
            append(finding.lessons, lessonsOf(model[demand].events, model));
    if (proof.count.isEmpty()) {
        finding.headline = headlineOfSearch(proof, names, model);
    } else if (const QString pair = overlapInWords(*proof.clashes, 2, model); !pair.isEmpty()) {
        // Plainer than "Ash has 2 lessons, for which only 1 period can be used".
        finding.headline = pair;
    } else {
        finding.headline = proof.count;
        finding.clash = exclusionInWords(*proof.clashes, model);
    }
    return finding;
}

} // namespace orario::explain
