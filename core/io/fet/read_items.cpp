#include "core/io/fet/constraint_table.h"
#include "core/io/fet/import.h"
#include "core/model/limits.h"
#include "core/model/lists.h"

#include <span>

namespace orario::fet {
namespace {

std::vector<const Element*> itemsOf(const Element& root, const char* list, const char* item) {
    const Element* found = root.find(list);
    return found == nullptr ? std::vector<const Element*>() : found->all(item);
}

std::optional<int> countIn(const Element& element, const char* child) {
    const Element* found = element.filled(child);
    return found == nullptr ? std::nullopt : std::optional(found->integer(0, limits::number));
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
    for (const Element* element : itemsOf(root, "Teachers_List", "Teacher")) {
        Teacher& teacher = import.teachers.add(*element, import.school.teachers);
        teacher.subjects = import.subjects(itemsOf(*element, "Qualified_Subjects", "Qualified_Subject"));
        if (const std::optional<int> target = countIn(*element, "Target_Number_of_Hours"); target > 0)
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
    } else {
        import.classes.add(element, classes).size = countIn(element, "Number_of_Students").value_or(0);
    }
    const ClassId id = import.classes(name);
    if (levelsBelow.empty())
        return id;
    for (const Element* child : element.all(levelsBelow.front())) {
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

void readRooms(const Element& root, Import& import) {

    const std::vector<const Element*> elements = itemsOf(root, "Rooms_List", "Room");
    for (const Element* element : elements) {
        Room& room = import.rooms.add(*element, import.school.rooms);
        room.building = import.buildings(element->filled("Building"));
        if (const std::optional<int> capacity = countIn(*element, "Capacity"); capacity != unlimitedCapacity)
            room.capacity = capacity;
    }
    for (std::size_t position = 0; position < elements.size(); ++position)
        if (elements[position]->flag("Virtual", false))
            for (const Element* set : elements[position]->all("Set_of_Real_Rooms"))
                import.school.rooms[position].suite.push_back(import.rooms(set->all("Real_Room")));
}

Course courseWithoutLessons(const Element& activity, const Import& import) {
    return {.subject = import.subjects(activity.get("Subject")),
            .tags = import.tags(activity.all("Activity_Tag")),
            .classes = import.classes(activity.all("Students")),
            .teachers = import.teachers(activity.all("Teacher")),
            .students = countIn(activity, "Number_of_Students")};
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
                            .length = activity->get("Duration").integer(1, limits::periods),
                            .active = activity->flag("Active", true),
                            .comment = activity->textOf("Comments")};
        std::ignore = activity->find("Total_Duration");
        const Element* groupElement = activity->filled("Activity_Group_Id");
        const int group = groupElement == nullptr ? 0 : groupElement->integer(0, limits::id);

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

LessonId Import::lessonOf(const Element& reference) const {
    const LessonId id{reference.integer(1, limits::id)};
    if (!activities.contains(id))
        reference.fail(Text::tr("there is no activity with the id %1").arg(id.value));
    return id;
}

void readItems(const Element& root, Import& import) {
    School& school = import.school;
    school.name = root.textOf("Institution_Name");
    school.comment = root.textOf("Comments");
    readWeekList(root.get("Days_List"), "Day", "Number_of_Days", import.days, school.week.days);
    readWeekList(root.get("Hours_List"), "Hour", "Number_of_Hours", import.hours, school.week.periods);
    for (const Element* element : itemsOf(root, "Subjects_List", "Subject"))
        import.subjects.add(*element, school.subjects);
    for (const Element* element : itemsOf(root, "Activity_Tags_List", "Activity_Tag"))
        import.tags.add(*element, school.tags).printable = element->flag("Printable", true);
    readTeachers(root, import);
    constexpr std::array levels{"Group", "Subgroup"};
    for (const Element* year : itemsOf(root, "Students_List", "Year"))
        keepDivisionSettings(*year, readClass(*year, levels, false, import), school);
    for (const Element* element : itemsOf(root, "Buildings_List", "Building"))
        import.buildings.add(*element, school.buildings);
    readRooms(root, import);
    readActivities(root, import);
    for (const Element* hint : itemsOf(root, "Timetable_Generation_Options_List", "GroupActivitiesInInitialOrder"))
        school.foreign.push_back({.kind = ForeignItem::Kind::SearchHint, .name = hint->tag, .xml = hint->takeAsXml()});
}

} // namespace orario::fet
