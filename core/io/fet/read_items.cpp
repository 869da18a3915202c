#include "core/io/fet/constraint_table.h"
#include "core/io/fet/import.h"
#include "core/model/limits.h"
#include "core/model/lists.h"

#include <QSet>

#include <span>

namespace orario::fet {
namespace {

std::vector<const Element*> itemsOf(const Element& root, const char* list, const char* item) {
    std::vector<const Element*> items;
    for (const Element* found : root.all(list))
        append(items, found->all(item));
    return items;
}

std::optional<int> countIn(const Element& element, const char* child, Import& import) {
    const Element* found = element.find(child);
    return found == nullptr ? std::nullopt : std::optional(import.oddities.number(*found, 0, limits::number));
}

/// Of the items with one name, FET keeps the first.
std::vector<const Element*> distinctItemsOf(const Element& root, const char* list, const char* item, Import& import) {
    std::vector<const Element*> distinct;
    QSet<QString> names;
    for (const Element* element : itemsOf(root, list, item)) {
        const QString name = element->textOf("Name");
        if (!names.contains(name)) {
            names.insert(name);
            distinct.push_back(element);
            continue;
        }
        element->markUsed();
        import.oddities.add(Text::later("Listed twice, and skipped the second time: %1."), *element,
                            Text::tr("%1 \"%2\"").arg(element->tag, name));
    }
    return distinct;
}

template <class Item>
void readWeekList(const Element& list, const char* item, const char* countTag, Names<Item>& names,
                  std::vector<Item>& items) {
    for (const Element* element : list.all(item))
        names.add(*element, items);
    // Early files of FET 5 list bare names.
    for (const Element* name : list.all("Name"))
        names.add(Element{.children = {*name}}, items);
    const Element* count = list.find(list.find(countTag) == nullptr ? "Number" : countTag);
    if (count != nullptr && count->integer(0, limits::number) != countOf(items))
        count->fail(Text::tr("%1 says %2, but %n are listed", nullptr, countOf(items)).arg(count->tag, count->text));
}

void readTeachers(const Element& root, Import& import) {
    for (const Element* element : distinctItemsOf(root, "Teachers_List", "Teacher", import)) {
        Teacher& teacher = import.teachers.add(*element, import.school.teachers);
        teacher.subjects =
            import.existing(import.subjects, itemsOf(*element, "Qualified_Subjects", "Qualified_Subject"));
        if (const std::optional<int> target = countIn(*element, "Target_Number_of_Hours", import); target > 0)
            teacher.targetLoad = target;
    }
}

/// A group or subgroup may be listed again under another parent, which is how FET lets them overlap.
ClassId readClass(const Element& element, std::span<const char* const> levelsBelow, bool mayRepeat, Import& import) {
    std::vector<SchoolClass>& classes = import.school.classes;
    const Element& name = element.get("Name");
    if (mayRepeat && import.classes.has(name.text)) {
        for (const char* repeated : {"Long_Name", "Code", "Comments", "Number_of_Students"})
            std::ignore = element.find(repeated);
    } else if (import.classes.has(name.text)) {
        name.fail(Text::tr("the students set \"%1\" is listed twice").arg(name.text));
    } else {
        import.classes.add(element, classes).size = countIn(element, "Number_of_Students", import).value_or(0);
    }
    const ClassId id = import.classes(name);
    if (levelsBelow.empty())
        return id;
    for (const Element* child : element.all(levelsBelow.front())) {
        if (child->find("Name") == nullptr) {
            child->markUsed();
            import.oddities.add(Text::later("Left out for having no name: %1."), *child, child->tag);
            continue;
        }
        const ClassId part = readClass(*child, levelsBelow.subspan(1), true, import);
        std::vector<Division>& divisions = classes[static_cast<std::size_t>(id.value - 1)].divisions;
        divisions.resize(1);
        if (!contains(divisions.front().parts, part))
            divisions.front().parts.push_back(part);
    }
    return id;
}

/// What FET's dialog for dividing a year last showed.
void keepDivisionSettings(const Element& year, ClassId id, School& school) {
    const bool hasCategories = year.find("Category") != nullptr;
    for (const char* setting : {"Category", "First_Category_Is_Permanent", "Separator"})
        for (const Element* element : year.all(setting))
            if (hasCategories)
                school.foreign.push_back({.kind = ForeignItem::Kind::ClassSetting,
                                          .name = element->tag,
                                          .xml = element->takeAsXml(),
                                          .schoolClass = id});
}

/// A virtual room is made of real ones only.
std::vector<std::vector<RoomId>> suiteIn(const Element& room, const QSet<QString>& virtualNames, Import& import) {
    std::vector<std::vector<RoomId>> suite;
    for (const Element* set : room.all("Set_of_Real_Rooms")) {
        std::vector<const Element*> members;
        for (const Element* member : set->all("Real_Room")) {
            if (virtualNames.contains(member->text))
                import.noteDangling(*member);
            else
                members.push_back(member);
        }
        if (std::vector<RoomId> rooms = import.existing(import.rooms, members); !rooms.empty())
            suite.push_back(std::move(rooms));
    }
    return suite;
}

void readRooms(const Element& root, Import& import) {
    const std::vector<const Element*> elements = distinctItemsOf(root, "Rooms_List", "Room", import);
    QSet<QString> virtualNames;
    for (const Element* element : elements) {
        Room& room = import.rooms.add(*element, import.school.rooms);
        if (const Element* building = element->filled("Building"))
            for (const BuildingId id : import.existing(import.buildings, {building}))
                room.building = id;
        if (const std::optional<int> capacity = countIn(*element, "Capacity", import); capacity != unlimitedCapacity)
            room.capacity = capacity;
        if (import.oddities.flag(*element, "Virtual", false, Truth::OnlyTrue))
            virtualNames.insert(room.name);
    }
    for (std::size_t position = 0; position < elements.size(); ++position)
        if (Room& room = import.school.rooms[position]; virtualNames.contains(room.name))
            room.suite = suiteIn(*elements[position], virtualNames, import);
}

/// A blank element names nothing, unless `blankIsAName`.
std::vector<const Element*> namesIn(const Element& activity, const char* child, bool blankIsAName) {
    std::vector<const Element*> names = activity.all(child);
    std::erase_if(names, [&](const Element* name) { return name->text.isEmpty() && !blankIsAName; });
    return names;
}

Course courseWithoutLessons(const Element& activity, Import& import) {
    return {.subject = import.subjects(activity.get("Subject")),
            .tags = import.tags(namesIn(activity, "Activity_Tag", false)),
            .classes = import.classes(namesIn(activity, "Students", import.classes.has({}))),
            .teachers = import.teachers(namesIn(activity, "Teacher", import.teachers.has({}))),
            .students = countIn(activity, "Number_of_Students", import)};
}

/// One that is longer than any day has no place either way.
int lengthOf(const Element& activity, Import& import) {
    const Element& duration = activity.get("Duration");
    return duration.text.toInt() < 1 ? duration.integer(1, limits::periods)
                                     : import.oddities.number(duration, 1, limits::periods);
}

bool isSameCourse(const Course& one, const Course& other) {
    return std::tie(one.subject, one.tags, one.classes, one.teachers, one.students) ==
           std::tie(other.subject, other.tags, other.classes, other.teachers, other.students);
}

void shareCommonComment(Course& course) {
    const QString first = course.lessons.front().comment;
    if (std::ranges::any_of(course.lessons, [&](const Lesson& lesson) { return lesson.comment != first; }))
        return;
    course.comment = first;
    for (Lesson& lesson : course.lessons)
        lesson.comment.clear();
}

/// The parts of a split activity become one course, or several if they differ in more than length.
void readActivities(const Element& root, Import& import) {
    std::vector<Course>& courses = import.school.courses;
    std::map<int, std::vector<std::size_t>> coursesOfGroup;
    for (const Element* activity : itemsOf(root, "Activities_List", "Activity")) {
        const Lesson lesson{.id = {activity->get("Id").integer(1, limits::id)},
                            .length = lengthOf(*activity, import),
                            .active = import.oddities.flag(*activity, "Active", true, Truth::TrueYesOrOne),
                            .comment = activity->textOf("Comments")};
        std::ignore = activity->find("Total_Duration");
        const Element* groupElement = activity->filled("Activity_Group_Id");
        const int group =
            groupElement == nullptr ? 0 : import.oddities.number(*groupElement, 0, std::numeric_limits<int>::max());

        Course course = courseWithoutLessons(*activity, import);
        std::vector<std::size_t>& siblings = coursesOfGroup[group];
        auto home =
            std::ranges::find_if(siblings, [&](std::size_t sibling) { return isSameCourse(courses[sibling], course); });
        const std::size_t position = home == siblings.end() ? courses.size() : *home;
        if (position == courses.size()) {
            course.id = {countOf(courses) + 1};
            courses.push_back(std::move(course));
            if (group != 0)
                siblings.push_back(position);
        }
        const Import::Activity place{position, courses[position].lessons.size(),
                                     group == 0 ? 1 : lesson.id.value - group + 1};
        if (!import.activities.emplace(lesson.id, place).second)
            activity->get("Id").fail(Text::tr("the activity id %1 is used twice").arg(lesson.id.value));
        courses[position].lessons.push_back(lesson);
    }
    std::ranges::for_each(courses, shareCommonComment);
}

} // namespace

void Import::noteDangling(const Element& reference) {
    oddities.add(Text::later("References to things that do not exist were left out: %1."), reference,
                 Text::tr("%1 \"%2\"").arg(reference.tag, reference.text));
}

std::optional<LessonId> Import::lessonOf(const Element& reference) const {
    const LessonId id{reference.text.toInt()};
    return activities.contains(id) ? std::optional(id) : std::nullopt;
}

void readItems(const Element& root, Import& import) {
    School& school = import.school;
    school.name = root.textOf("Institution_Name");
    school.comment = root.textOf("Comments");
    readWeekList(root.get("Days_List"), "Day", "Number_of_Days", import.days, school.week.days);
    readWeekList(root.get("Hours_List"), "Hour", "Number_of_Hours", import.hours, school.week.periods);
    for (const Element* element : distinctItemsOf(root, "Subjects_List", "Subject", import))
        import.subjects.add(*element, school.subjects);
    for (const Element* element : distinctItemsOf(root, "Activity_Tags_List", "Activity_Tag", import))
        import.tags.add(*element, school.tags).printable =
            import.oddities.flag(*element, "Printable", true, Truth::OnlyTrue);
    readTeachers(root, import);
    constexpr std::array levels{"Group", "Subgroup"};
    for (const Element* year : itemsOf(root, "Students_List", "Year"))
        keepDivisionSettings(*year, readClass(*year, levels, false, import), school);
    for (const Element* element : distinctItemsOf(root, "Buildings_List", "Building", import))
        import.buildings.add(*element, school.buildings);
    readRooms(root, import);
    readActivities(root, import);
    for (const Element* hint : itemsOf(root, "Timetable_Generation_Options_List", "GroupActivitiesInInitialOrder"))
        school.foreign.push_back({.kind = ForeignItem::Kind::SearchHint, .name = hint->tag, .xml = hint->takeAsXml()});
}

} // namespace orario::fet
