#pragma once

#include "core/editing/name_index.h"
#include "core/model/lists.h"
#include "core/model/school.h"

#include <QStringList>

#include <functional>

/// Finding and adding a school's items by id or by the name that a person typed.
namespace orario {

template <class Item, class AnySchool>
auto& itemsOf(AnySchool& school) {
    auto lists =
        std::tie(school.week.days, school.week.periods, school.subjects, school.tags, school.features, school.buildings,
                 school.rooms, school.teachers, school.classes, school.courses, school.rules);
    using List = std::conditional_t<std::is_const_v<AnySchool>, const std::vector<Item>&, std::vector<Item>&>;
    return std::get<List>(lists);
}

/// The item must exist.
template <class Item, class AnySchool>
auto& itemOf(AnySchool& school, Id<Item> id) {
    return *std::ranges::find(itemsOf<Item>(school), id, &Item::id);
}

/// These three are NameIndex for a single use.
template <class Item>
std::optional<Id<Item>> findNamed(const School& school, const QString& name) {
    return NameIndex(itemsOf<Item>(school)).find(name);
}

template <class Item>
Id<Item> findOrAdd(School& school, const QString& name) {
    return NameIndex(itemsOf<Item>(school)).findOrAdd(name);
}

template <class Item>
std::vector<Id<Item>> findOrAddAll(School& school, const QStringList& names) {
    return NameIndex(itemsOf<Item>(school)).findOrAddAll(names);
}

/// Splits at commas, semicolons and plus signs, except within a name that `isKnown`.
QStringList splitNames(const QString& text, const std::function<bool(const QString&)>& isKnown);

/// The items that a list such as "Ash, Birch" names. New names become new items.
template <class Item>
std::vector<Id<Item>> findOrAddListed(School& school, const QString& text) {
    NameIndex index(itemsOf<Item>(school));
    return index.findOrAddAll(splitNames(text, [&](const QString& name) { return index.find(name).has_value(); }));
}

/// The name itself if it is free, or else "Ash 2", "Ash 3"...
template <class Item>
QString freeName(const School& school, const QString& name) {
    NameIndex index(itemsOf<Item>(school));
    QString candidate = name;
    for (int number = 2; index.find(candidate); ++number)
        candidate = QStringLiteral("%1 %2").arg(name, QString::number(number));
    return candidate;
}

LessonId nextLessonId(const School& school);

} // namespace orario
