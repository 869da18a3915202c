#pragma once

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

/// The same for names that differ only in letter case, stray spaces, or how their accents are encoded.
QString foldedName(const QString& name);
bool isSameName(const QString& one, const QString& other);

/// The exact name if there is one, or else one that is the same but for case and spaces.
template <class Item>
std::optional<Id<Item>> findNamed(const School& school, const QString& name) {
    const std::vector<Item>& items = itemsOf<Item>(school);
    auto found = std::ranges::find(items, name, &Item::name);
    if (found == items.end())
        found = std::ranges::find_if(items, [&](const Item& item) { return isSameName(item.name, name); });
    return found == items.end() ? std::nullopt : std::optional(found->id);
}

template <class Item>
Id<Item> findOrAdd(School& school, const QString& name) {
    if (const std::optional<Id<Item>> known = findNamed<Item>(school, name))
        return *known;
    std::vector<Item>& items = itemsOf<Item>(school);
    Item item;
    item.id = nextId(items);
    item.name = name.simplified();
    return items.emplace_back(std::move(item)).id;
}

template <class Item>
std::vector<Id<Item>> findOrAddAll(School& school, const QStringList& names) {
    std::vector<Id<Item>> ids;
    for (const QString& name : names)
        if (const Id<Item> id = findOrAdd<Item>(school, name); !contains(ids, id))
            ids.push_back(id);
    return ids;
}

/// Splits at commas, semicolons and plus signs, except within a name that `isKnown`.
QStringList splitNames(const QString& text, const std::function<bool(const QString&)>& isKnown);

/// The items that a list such as "Ash, Birch" names. New names become new items.
template <class Item>
std::vector<Id<Item>> findOrAddListed(School& school, const QString& text) {
    return findOrAddAll<Item>(
        school, splitNames(text, [&](const QString& name) { return findNamed<Item>(school, name).has_value(); }));
}

/// The name itself if it is free, or else "Ash 2", "Ash 3"...
template <class Item>
QString freeName(const School& school, const QString& name) {
    QString candidate = name;
    for (int number = 2; findNamed<Item>(school, candidate); ++number)
        candidate = QStringLiteral("%1 %2").arg(name, QString::number(number));
    return candidate;
}

LessonId nextLessonId(const School& school);

} // namespace orario
