#pragma once

#include "core/model/lists.h"

#include <QHash>
#include <QStringList>

#include <optional>

namespace orario {

/// The same for names that differ only in letter case, stray spaces, or how their accents are encoded.
QString foldedName(const QString& name);
bool isSameName(const QString& one, const QString& other);

/// Finds the items of a list by the names that a person typed, and adds those that are new. While it is in use, the
/// list must change only through it. An index of a const list only finds.
template <class List>
class NameIndex {
public:
    using Item = typename List::value_type;
    using ItemId = decltype(Item::id);

    explicit NameIndex(List& items) : items_(&items) {}

    /// The first with exactly this name, or else the first that is the same but for case and spaces.
    std::optional<ItemId> find(const QString& name) {
        // Most indexes are asked once or twice, for a name as it is spelled, and need never be built.
        if (constexpr int fewLookups = 8; ++lookups_ <= fewLookups)
            if (const auto exact = std::ranges::find(*items_, name, &Item::name); exact != items_->end())
                return exact->id;
        indexNewItems();
        if (const auto exact = exact_.constFind(name); exact != exact_.cend())
            return *exact;
        const auto folded = folded_.constFind(foldedName(name));
        return folded == folded_.cend() ? std::nullopt : std::optional(*folded);
    }

    ItemId findOrAdd(const QString& name) {
        if (const std::optional<ItemId> known = find(name))
            return *known;
        Item& item = items_->emplace_back();
        item.id = {highest_.value + 1};
        item.name = name.simplified();
        return item.id;
    }

    /// Each item once.
    std::vector<ItemId> findOrAddAll(const QStringList& names) {
        std::vector<ItemId> ids;
        for (const QString& name : names)
            if (const ItemId id = findOrAdd(name); !contains(ids, id))
                ids.push_back(id);
        return ids;
    }

private:
    void indexNewItems() {
        for (; indexed_ < items_->size(); ++indexed_) {
            const Item& item = (*items_)[indexed_];
            if (!exact_.contains(item.name))
                exact_.insert(item.name, item.id);
            if (const QString folded = foldedName(item.name); !folded_.contains(folded))
                folded_.insert(folded, item.id);
            highest_ = std::max(highest_, item.id);
        }
    }

    List* items_;
    int lookups_ = 0;
    std::size_t indexed_ = 0;
    ItemId highest_;
    QHash<QString, ItemId> exact_;
    QHash<QString, ItemId> folded_;
};

} // namespace orario
