#include "core/editing/footprint.h"

namespace orario {
namespace {

struct ScopeFootprint {
    template <class Item>
    std::size_t operator()(const Selection<Item>& selection) const {
        return footprintOf(selection.ids);
    }
    std::size_t operator()(const LessonGroups& picked) const { return footprintOf(picked.groups); }
    std::size_t operator()(const LessonFilter& /*filter*/) const { return 0; }
};

} // namespace

std::size_t footprintOf(const QString& text) {
    return sizeof(QString) + (sizeof(QChar) * static_cast<std::size_t>(text.size()));
}

std::size_t footprintOf(const Week& week) {
    return footprintOf(week.days) + footprintOf(week.periods) + footprintOf(week.breaks);
}

std::size_t footprintOf(const Room& room) {
    return footprintOf<Room>(room) + footprintOf(room.features) + footprintOf(room.suite);
}

std::size_t footprintOf(const Teacher& teacher) {
    return footprintOf<Teacher>(teacher) + footprintOf(teacher.subjects);
}

std::size_t footprintOf(const SchoolClass& schoolClass) {
    std::size_t bytes = footprintOf<SchoolClass>(schoolClass);
    for (const Division& division : schoolClass.divisions)
        bytes += footprintOf(division.name) + footprintOf(division.parts);
    return bytes;
}

std::size_t footprintOf(const Course& course) {
    return sizeof(Course) + footprintOf(course.tags) + footprintOf(course.classes) + footprintOf(course.teachers) +
           footprintOf(course.rooms) + footprintOf(course.lessons) + footprintOf(course.comment);
}

std::size_t footprintOf(const Rule& rule) {
    std::size_t bytes = sizeof(Rule) + std::visit(ScopeFootprint(), rule.scope) + footprintOf(rule.comment);
    for (const Argument& argument : rule.arguments.given())
        bytes += sizeof(Argument) + std::visit([](const auto& value) { return footprintOf(value); }, argument.value);
    return bytes;
}

std::size_t footprintOf(const ForeignItem& item) {
    return sizeof(ForeignItem) + footprintOf(item.xml);
}

std::size_t footprintOf(const Timetable& timetable) {
    // A node of the map also has its links, and the allocator's own header.
    constexpr std::size_t perNode = sizeof(LessonId) + sizeof(Placement) + (6 * sizeof(void*));
    return sizeof(Timetable) + (timetable.placements.size() * perNode);
}

} // namespace orario
