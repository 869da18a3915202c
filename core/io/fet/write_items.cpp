#include "core/io/fet/constraint_table.h"
#include "core/io/fet/export.h"
#include "core/model/cohorts.h"
#include "core/model/lists.h"

namespace orario::fet {
namespace {

template <class Item>
void putNames(XmlOut& out, const Named<Id<Item>>& item) {
    out.put("Name", item.name);
    // FET 6.8.5 warns of these two, so only a school that uses them has them.
    if (!item.longName.isEmpty())
        out.put("Long_Name", item.longName);
    if (!item.code.isEmpty())
        out.put("Code", item.code);
}

template <class Item, class Details>
void putList(XmlOut& out, const QString& list, const QString& tag, const std::vector<Item>& items, Details details) {
    out.element(list, [&] {
        for (const Item& item : items) {
            out.element(tag, [&] {
                putNames(out, item);
                details(item);
                out.put("Comments", item.comment);
            });
        }
    });
}

template <class Item>
void putWeekList(XmlOut& out, const QString& tag, const char* countTag, const std::vector<Item>& items) {
    out.element(tag + "s_List", [&] {
        out.put(countTag, countOf(items));
        for (const Item& item : items)
            out.element(tag, [&] { putNames(out, item); });
    });
}

void putDivisionSettings(XmlOut& out, ClassId year) {
    std::vector<const ForeignItem*> settings;
    for (const ForeignItem& item : out.index().school().foreign)
        if (item.kind == ForeignItem::Kind::ClassSetting && item.schoolClass == year)
            settings.push_back(&item);
    if (settings.empty())
        return;
    out.put("Number_of_Categories",
            static_cast<int>(std::ranges::count(settings, QStringLiteral("Category"), &ForeignItem::name)));
    for (const ForeignItem* item : settings)
        out.putForeign(*item);
}

void putClass(XmlOut& out, ClassId id, std::size_t level) {
    constexpr std::array tags{"Year", "Group", "Subgroup"};
    const SchoolClass& schoolClass = out.index()[id];
    out.element(tags.at(level), [&] {
        putNames(out, schoolClass);
        out.put("Number_of_Students", schoolClass.size);
        out.put("Comments", schoolClass.comment);
        if (level == 0)
            putDivisionSettings(out, id);
        for (const Division& division : schoolClass.divisions)
            for (const ClassId part : division.parts)
                putClass(out, part, level + 1);
    });
}

void putActivities(XmlOut& out, const Course& course) {
    const bool split = isSplitActivity(course);
    int total = 0;
    for (const Lesson& lesson : course.lessons)
        total += lesson.length;
    for (const Lesson& lesson : course.lessons) {
        out.element("Activity", [&] {
            out.putEach("Teacher", course.teachers);
            out.put("Subject", course.subject);
            out.putEach("Activity_Tag", course.tags);
            out.putEach("Students", course.classes);
            out.put("Duration", lesson.length);
            out.put("Total_Duration", split ? total : lesson.length);
            out.put("Id", lesson.id);
            out.put("Activity_Group_Id", split ? course.lessons.front().id.value : 0);
            if (course.students)
                out.put("Number_Of_Students", *course.students);
            out.putFlag("Active", lesson.active);
            const bool both = !course.comment.isEmpty() && !lesson.comment.isEmpty();
            out.put("Comments", course.comment + (both ? "\n" : "") + lesson.comment);
        });
    }
}

void putRoomDetails(XmlOut& out, const Room& room) {
    out.put("Building", room.building);
    out.put("Capacity", room.capacity.value_or(unlimitedCapacity));
    out.putFlag("Virtual", !room.suite.empty());
    if (room.suite.empty())
        return;
    out.put("Number_of_Sets_of_Real_Rooms", countOf(room.suite));
    for (const std::vector<RoomId>& set : room.suite)
        out.element("Set_of_Real_Rooms", [&] { out.putCounted("Number_of_Real_Rooms", "Real_Room", set); });
}

} // namespace

bool isSplitActivity(const Course& course) {
    const auto skips = [](const Lesson& one, const Lesson& next) { return next.id.value != one.id.value + 1; };
    return course.lessons.size() > 1 && std::ranges::adjacent_find(course.lessons, skips) == course.lessons.end();
}

void writeItems(XmlOut& out) {
    const School& school = out.index().school();
    const auto noDetails = [](const auto&) {};
    out.put("Institution_Name", school.name);
    out.put("Comments", school.comment);
    putWeekList(out, "Day", "Number_of_Days", school.week.days);
    putWeekList(out, "Hour", "Number_of_Hours", school.week.periods);
    putList(out, "Subjects_List", "Subject", school.subjects, noDetails);
    putList(out, "Activity_Tags_List", "Activity_Tag", school.tags,
            [&](const Tag& tag) { out.putFlag("Printable", tag.printable); });
    putList(out, "Teachers_List", "Teacher", school.teachers, [&](const Teacher& teacher) {
        out.put("Target_Number_of_Hours", teacher.targetLoad.value_or(0));
        out.element("Qualified_Subjects", [&] { out.putEach("Qualified_Subject", teacher.subjects); });
    });
    out.element("Students_List", [&] {
        for (const Cohorts cohorts(out.index()); const ClassId year : cohorts.roots())
            putClass(out, year, 0);
    });
    out.element("Activities_List", [&] {
        for (const Course& course : school.courses)
            putActivities(out, course);
    });
    putList(out, "Buildings_List", "Building", school.buildings, noDetails);
    putList(out, "Rooms_List", "Room", school.rooms, [&](const Room& room) { putRoomDetails(out, room); });
}

} // namespace orario::fet
