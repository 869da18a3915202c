#pragma once

#include "core/model/school.h"

/// Estimates of the memory that parts of a school take, in bytes. They count what can grow with the school.
namespace orario {

template <class Plain>
std::size_t footprintOf(const Plain& value) {
    if constexpr (requires { value.name + value.longName + value.code + value.comment; })
        return sizeof(Plain) + (sizeof(QChar) * static_cast<std::size_t>(value.name.size() + value.longName.size() +
                                                                         value.code.size() + value.comment.size()));
    else
        return sizeof(Plain);
}

std::size_t footprintOf(const QString& text);
std::size_t footprintOf(const Week& week);
std::size_t footprintOf(const Room& room);
std::size_t footprintOf(const Teacher& teacher);
std::size_t footprintOf(const SchoolClass& schoolClass);
std::size_t footprintOf(const Course& course);
std::size_t footprintOf(const Rule& rule);
std::size_t footprintOf(const ForeignItem& item);
std::size_t footprintOf(const Timetable& timetable);

template <class Item>
std::size_t footprintOf(const std::vector<Item>& items) {
    std::size_t bytes = sizeof(items);
    for (const Item& item : items)
        bytes += footprintOf(item);
    return bytes;
}

} // namespace orario
