#include "core/editing/school_change.h"

#include "core/model/school.h"

#include <algorithm>
#include <span>

namespace orario {
namespace {

/// Each overload blanks what no solver reads. A field that is not blanked here counts as one that solvers do read.
template <class ItemId>
void blankWords(Named<ItemId>& item) {
    item = {.id = item.id};
}

void blankWords(Day& day) {
    day = {{.id = day.id}};
}

void blankWords(Period& period) {
    blankWords<PeriodId>(period);
    period.start = period.end = std::nullopt;
}

void blankWords(Tag& tag) {
    blankWords<TagId>(tag);
    tag.printable = true;
}

void blankWords(SchoolClass& schoolClass) {
    blankWords<ClassId>(schoolClass);
    for (Division& division : schoolClass.divisions)
        division.name.clear();
}

void blankWords(Course& course) {
    course.comment.clear();
    for (Lesson& lesson : course.lessons)
        lesson.comment.clear();
}

void blankWords(Rule& rule) {
    rule.comment.clear();
}

/// Its text names teachers and classes, and so changes with them.
void blankWords(ForeignItem& item) {
    item.xml.clear();
}

/// Sets `inWords` if the lists differ in nothing that a solver reads, and `inSubstance` if they do.
template <class Item>
void compareLists(const std::vector<Item>& before, const std::vector<Item>& after, bool& inWords, bool& inSubstance) {
    if (before.size() != after.size()) {
        inSubstance = true;
        return;
    }
    for (std::size_t position = 0; position < before.size(); ++position) {
        if (before[position] == after[position])
            continue;
        Item was = before[position];
        Item is = after[position];
        blankWords(was);
        blankWords(is);
        (was == is ? inWords : inSubstance) = true;
    }
}

} // namespace

SchoolChange changeBetween(const School& before, const School& after) {
    // Stops compiling if School gets another member.
    const auto& [name, comment, week, subjects, tags, features, buildings, rooms, teachers, classes, courses, wishes,
                 rules, foreign, publishing, timetables] = before;
    const auto& [days, periods, breaks] = week;

    SchoolChange change{
        .names = name != after.name || comment != after.comment || publishing != after.publishing ||
                 timetables.front().name != after.timetable().name,
        .timetable = timetables.front().placements != after.timetable().placements,
        .versions = !std::ranges::equal(std::span(timetables).subspan(1), std::span(after.timetables).subspan(1)),
        .rules = wishes != after.wishes,
        .structure = breaks != after.week.breaks};
    const auto compareStructure = [&](const auto& was, const auto& is) {
        compareLists(was, is, change.names, change.structure);
    };
    compareStructure(days, after.week.days);
    compareStructure(periods, after.week.periods);
    compareStructure(subjects, after.subjects);
    compareStructure(tags, after.tags);
    compareStructure(features, after.features);
    compareStructure(buildings, after.buildings);
    compareStructure(rooms, after.rooms);
    compareStructure(teachers, after.teachers);
    compareStructure(classes, after.classes);
    compareStructure(courses, after.courses);
    compareLists(rules, after.rules, change.names, change.rules);
    compareLists(foreign, after.foreign, change.names, change.rules);
    return change;
}

} // namespace orario
