#pragma once

#include "core/model/school.h"

#include <QStringList>

#include <tuple>
#include <unordered_map>

namespace orario {

/// Finds a school's items by id. It points into the school, so make a new one after every edit.
class SchoolIndex {
public:
    explicit SchoolIndex(const School& school);

    [[nodiscard]] const School& school() const { return *school_; }

    template <class Item>
    [[nodiscard]] const Item& operator[](Id<Item> id) const {
        return *entry(id).item;
    }

    template <class Item>
    [[nodiscard]] bool has(Id<Item> id) const {
        return std::get<Lookup<Item>>(lookups_).entries.contains(id.value);
    }

    /// The place of the item in its list; for a lesson, in its course.
    template <class Item>
    [[nodiscard]] int position(Id<Item> id) const {
        return entry(id).position;
    }

    [[nodiscard]] const Course& courseOf(LessonId lesson) const { return *courseOfLesson_.at(lesson.value); }

    /// The selected ids, with "all" spelled out.
    template <class Item>
    [[nodiscard]] std::vector<Id<Item>> selected(const Selection<Item>& selection) const {
        return selection.all ? std::get<Lookup<Item>>(lookups_).ids : selection.ids;
    }

    template <class Item>
    [[nodiscard]] QStringList names(const std::vector<Id<Item>>& ids) const {
        QStringList result;
        for (const Id<Item> id : ids)
            result.append((*this)[id].name);
        return result;
    }

private:
    template <class Item>
    struct Entry {
        const Item* item = nullptr;
        int position = 0;
    };

    template <class Item>
    struct Lookup {
        std::unordered_map<int, Entry<Item>> entries;
        std::vector<Id<Item>> ids;
    };

    template <class Item>
    [[nodiscard]] const Entry<Item>& entry(Id<Item> id) const {
        return std::get<Lookup<Item>>(lookups_).entries.at(id.value);
    }

    template <class Item>
    void add(const std::vector<Item>& items);

    const School* school_;
    std::tuple<Lookup<Day>, Lookup<Period>, Lookup<Subject>, Lookup<Tag>, Lookup<Feature>, Lookup<Building>,
               Lookup<Room>, Lookup<Teacher>, Lookup<SchoolClass>, Lookup<Course>, Lookup<Lesson>, Lookup<Rule>>
        lookups_;
    std::unordered_map<int, const Course*> courseOfLesson_;
};

} // namespace orario
