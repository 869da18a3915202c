#pragma once

#include "core/model/school_index.h"
#include "core/rules/family.h"
#include "ui/widgets/item_picker.h"

#include <QComboBox>
#include <QFormLayout>

#include <functional>

/// The fields of a rule's form. Each shows a value, and hands every change that the user makes to a function.
namespace orario::ui {

using ChangeRule = std::function<void(const std::function<void(Rule&)>&)>;

/// A row for the parameter, with the kind of field that its type calls for.
void addParameterField(QFormLayout& form, const Parameter& parameter, const Rule& rule, const School& school,
                       const ChangeRule& change);
/// The rows that say whom or what the rule covers. `reshape` is for a change after which the form must be made anew.
void addScopeFields(QFormLayout& form, const Rule& rule, const SchoolIndex& index, const ChangeRule& change,
                    const ChangeRule& reshape);

QComboBox* choiceField(const QStringList& options, int chosen, const std::function<void(int)>& changed);
/// `none` is the text for no number; empty if there has to be one.
QWidget* numberField(std::optional<int> value, const QString& none,
                     const std::function<void(std::optional<int>)>& changed);
QWidget* weightField(double value, const std::function<void(double)>& changed);

template <class Item>
QComboBox* itemField(const std::vector<Item>& items, std::optional<Id<Item>> value, const QString& none,
                     const std::function<void(std::optional<Id<Item>>)>& changed) {
    std::vector<std::optional<Id<Item>>> ids(none.isEmpty() ? 0 : 1);
    QStringList names(std::ssize(ids), none);
    for (const Item& item : items) {
        ids.emplace_back(item.id);
        names.append(item.name);
    }
    return choiceField(names, static_cast<int>(std::ranges::find(ids, value) - ids.begin()),
                       [ids, changed](int option) { changed(ids.at(static_cast<std::size_t>(option))); });
}

template <class Item>
ItemPicker* pickerField(const QString& name, const std::vector<ItemPicker::Entry>& entries,
                        const std::vector<Id<Item>>& value,
                        const std::function<void(const std::vector<Id<Item>>&)>& changed) {
    std::vector<int> chosen(value.size());
    std::ranges::transform(value, chosen.begin(), &Id<Item>::value);
    auto* picker = new ItemPicker(name, entries, chosen);
    QObject::connect(picker, &ItemPicker::changed, picker, [changed](const std::vector<int>& picked) {
        std::vector<Id<Item>> ids(picked.size());
        std::ranges::transform(picked, ids.begin(), [](int id) { return Id<Item>{id}; });
        changed(ids);
    });
    return picker;
}

template <class Item>
std::vector<ItemPicker::Entry> entriesOf(const std::vector<Item>& items) {
    std::vector<ItemPicker::Entry> entries;
    entries.reserve(items.size());
    for (const Item& item : items)
        entries.push_back({item.id.value, item.name});
    return entries;
}

} // namespace orario::ui
