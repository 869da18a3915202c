#include "core/model/school_index.h"

namespace orario {

template <class Item>
void SchoolIndex::add(const std::vector<Item>& items) {
    auto& lookup = std::get<Lookup<Item>>(lookups_);
    int position = 0;
    for (const Item& item : items) {
        lookup.entries[item.id.value] = {&item, position++};
        lookup.ids.push_back(item.id);
    }
}

SchoolIndex::SchoolIndex(const School& school) : school_(&school) {
    add(school.week.days);
    add(school.week.periods);
    add(school.subjects);
    add(school.tags);
    add(school.features);
    add(school.buildings);
    add(school.rooms);
    add(school.teachers);
    add(school.classes);
    add(school.courses);
    add(school.rules);
    for (const Course& course : school.courses) {
        add(course.lessons);
        for (const Lesson& lesson : course.lessons)
            courseOfLesson_[lesson.id.value] = &course;
    }
}

} // namespace orario
