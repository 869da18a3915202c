#include "tests/support/small_school.h"

#include "core/advice/verdict.h"
#include "core/model/lists.h"

namespace orario::test {
namespace {

template <class Item>
void addNamed(std::vector<Item>& items, const QStringList& names) {
    for (const QString& name : names) {
        Item item;
        item.id = nextId(items);
        item.name = name;
        items.push_back(item);
    }
}

} // namespace

SmallSchool::SmallSchool() {
    name = "Invented school";
    addNamed(week.days, {"Mon", "Tue", "Wed"});
    addNamed(week.periods, {"1", "2", "3", "4", "5", "6"});
    addNamed(subjects, {"Maths", "Art"});
    addNamed(tags, {"Sport", "Exam"});
    addNamed(teachers, {"Ash", "Birch", "Cedar"});
    addNamed(classes, {"1A", "2B", "French", "German"});
    addNamed(buildings, {"Main", "Annex"});
    addNamed(rooms, {"Room 1", "Room 2", "Lab", "Field"});
    classes[1].divisions = {{.parts = {french, german}}};
    rooms[0].building = rooms[1].building = buildings[0].id;
    rooms[2].building = buildings[1].id;
}

Course& SmallSchool::course(const std::vector<int>& lengths, const LessonSketch& sketch) {
    Course added{.id = nextId(courses),
                 .kind = sketch.kind,
                 .subject = sketch.subject,
                 .tags = sketch.tags,
                 .classes = sketch.classes,
                 .teachers = sketch.teachers};
    LessonId id = courses.empty() ? LessonId{1} : nextId(courses.back().lessons);
    for (const int length : lengths)
        added.lessons.push_back({.id = {id.value++}, .length = length});
    return courses.emplace_back(added);
}

LessonId SmallSchool::lesson(std::optional<Slot> start, const LessonSketch& sketch) {
    const LessonId id = course({sketch.length}, sketch).lessons.front().id;
    if (start)
        placement(id) = {.start = start, .room = sketch.room};
    return id;
}

Rule& SmallSchool::must(RuleKind kind, const Scope& scope, const RuleArguments& arguments) {
    return rules.emplace_back(Rule{.id = nextId(rules), .kind = kind, .scope = scope, .arguments = arguments});
}

Rule& SmallSchool::wish(RuleKind kind, const Scope& scope, const RuleArguments& arguments, double weight) {
    Rule& rule = must(kind, scope, arguments);
    rule.weight = Weight{weight};
    return rule;
}

std::vector<std::string> SmallSchool::problems() const {
    const SchoolIndex index(*this);
    std::vector<std::string> words;
    for (const Violation& violation : assess(*this).violations)
        words.push_back(describe(violation, index).toStdString());
    return words;
}

} // namespace orario::test
