#pragma once

#include <algorithm>
#include <iterator>
#include <vector>

namespace orario {

template <class T>
bool contains(const std::vector<T>& list, const T& item) {
    return std::find(list.begin(), list.end(), item) != list.end();
}

template <class T>
void append(std::vector<T>& list, const std::vector<T>& more) {
    list.insert(list.end(), more.begin(), more.end());
}

template <class T>
std::vector<T> sortedSet(std::vector<T> list) {
    std::sort(list.begin(), list.end());
    list.erase(std::unique(list.begin(), list.end()), list.end());
    return list;
}

template <class List>
int countOf(const List& list) {
    return static_cast<int>(std::size(list));
}

/// An id that no item of the list has.
template <class Item>
auto nextId(const std::vector<Item>& items) {
    decltype(Item::id) highest{0};
    for (const Item& item : items)
        highest = std::max(highest, item.id);
    ++highest.value;
    return highest;
}

} // namespace orario
