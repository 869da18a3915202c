#pragma once

#include "core/editing/items.h"

namespace orario {

/// Adds a division with a new part for each name, such as "7A French", and shares the students out among them.
/// Throws SchoolError for fewer than two parts.
void divideClass(School& school, ClassId id, const QStringList& parts);

/// The copy has lessons of its own, none of them placed or fixed.
CourseId duplicate(School& school, CourseId id);
/// The copy is divided as the original is, and has copies of the courses that are the original's alone.
ClassId duplicate(School& school, ClassId id);

template <class Item>
Id<Item> duplicate(School& school, Id<Item> id) {
    Item copy = itemOf(school, id);
    copy.id = nextId(itemsOf<Item>(school));
    if constexpr (requires { copy.name; })
        copy.name = freeName<Item>(school, copy.name);
    return itemsOf<Item>(school).emplace_back(std::move(copy)).id;
}

} // namespace orario
