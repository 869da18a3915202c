#pragma once

#include "core/editing/items.h"

namespace orario {

/// Removes every reference to an item that is gone, and whatever has no meaning without it: the courses of a subject or
/// of their only class, and rules that cover nothing any more. Lessons that lose their time become unplaced.
void removeDangling(School& school);

/// The parts that belong to these classes and to no other, with the classes themselves.
std::vector<ClassId> withOwnParts(const School& school, std::vector<ClassId> classes);
/// Moves the ends of rules' windows off periods that are about to go. A rule whose whole window goes is removed.
void narrowWindows(School& school, const std::vector<PeriodId>& leaving);

template <class Item>
void removeItems(School& school, std::vector<Id<Item>> ids) {
    if constexpr (std::is_same_v<Item, SchoolClass>)
        ids = withOwnParts(school, ids);
    if constexpr (std::is_same_v<Item, Period>)
        narrowWindows(school, ids);
    ids = sortedSet(ids);
    std::erase_if(itemsOf<Item>(school), [&](const Item& item) { return std::ranges::binary_search(ids, item.id); });
    removeDangling(school);
}

enum class Chosen : std::uint8_t { Classes, Courses, Others };

/// What a removal takes with it, a line for each kind. The `chosen` items themselves are not counted.
QStringList describeLosses(const School& before, const School& after, Chosen kind, int chosen);

} // namespace orario
