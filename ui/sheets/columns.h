#pragma once

// The pieces that the sheets are made of.

#include "core/editing/copying.h"
#include "core/editing/removal.h"
#include "core/language/text.h"
#include "core/model/school_error.h"
#include "ui/document/document.h"
#include "ui/sheets/sheet_spec.h"

namespace orario::ui {

/// No value for a blank cell. These throw SchoolError.
std::optional<int> parseCount(const QString& text);
/// One of the options, by its start if only one begins so.
int parseOption(const QString& text, const QStringList& options);

QString joinNames(const QStringList& names);
QString describeLoad(const Load& load);
/// Empty unless the load is too great.
QString overloadOf(const QString& name, const Load& load);

template <class Item>
QStringList allNames(const School& school) {
    QStringList names;
    for (const Item& item : itemsOf<Item>(school))
        names.append(item.name);
    return names;
}

template <class Item>
QString unusedName(const School& school, const QString& text, Id<Item> own = {}) {
    if (text.trimmed().isEmpty())
        throw SchoolError(Text::tr("a name cannot be empty"));
    if (findNamed<Item>(school, text.simplified()).value_or(own) != own)
        throw SchoolError(Text::tr("there is already one called \"%1\"").arg(text.simplified()));
    return text.simplified();
}

/// Builds the untyped SheetSpec of one kind of item, such as Teacher, from typed functions.
template <class Item>
class SheetOf {
public:
    using Read = std::function<QString(const Document&, const Item&)>;
    /// May add to the school's other lists, but not to the item's own.
    using Write = std::function<void(School&, Item&, const QString&)>;

    SheetOf(const QString& title, const QString& advice, const QString& invitation) : spec_{title, advice, invitation} {
        spec_.rows = [](const School& school) {
            std::vector<RowId> ids;
            for (const Item& item : itemsOf<Item>(school))
                ids.push_back({item.id.value});
            return ids;
        };
        spec_.remove = [](School& school, const std::vector<RowId>& rows) {
            std::vector<Id<Item>> ids(rows.size());
            std::ranges::transform(rows, ids.begin(), idOf);
            removeItems(school, ids);
        };
        spec_.duplicate = [](School& school, RowId row) { return RowId{duplicate(school, idOf(row)).value}; };
        if constexpr (std::is_constructible_v<PreferenceOwner, Id<Item>>)
            spec_.owner = idOf;
    }

    static Id<Item> idOf(RowId row) { return {row.value}; }
    [[nodiscard]] SheetSpec& spec() { return spec_; }

    static auto byRow(const Read& read) {
        return [read](const Document& document, RowId row) { return read(document, document.index()[idOf(row)]); };
    }

    SheetColumn& column(const QString& title, int width, const QString& help, const Read& read,
                        const Write& write = {}) {
        SheetColumn& added = spec_.columns.emplace_back(SheetColumn{title, help, width, byRow(read)});
        if (write)
            added.set = [write](School& school, RowId row, const QString& text) {
                write(school, itemOf(school, idOf(row)), text);
            };
        return added;
    }

    void name(int width = 18) {
        column(
            Text::tr("Name"), width, {}, [](const Document&, const Item& item) { return item.name; },
            [](School& school, Item& item, const QString& text) { item.name = unusedName(school, text, item.id); });
        spec_.name = spec_.columns.back().text;
        spec_.add = [](School& school, const QString& text) {
            return RowId{findOrAdd<Item>(school, unusedName<Item>(school, text)).value};
        };
    }

    void freeText(const QString& title, int width, const QString& help, QString Item::* member) {
        column(
            title, width, help, [member](const Document&, const Item& item) { return item.*member; },
            [member](School&, Item& item, const QString& text) { item.*member = text.trimmed(); });
    }

    void code() { freeText(Text::tr("Short"), 6, Text::tr("Shown in the timetable instead of the name"), &Item::code); }
    void comment() { freeText(Text::tr("Comment"), 8, {}, &Item::comment); }

    void count(const QString& title, const QString& help, std::optional<int> Item::* member) {
        column(
            title, 6, help,
            [member](const Document&, const Item& item) {
                return item.*member ? QString::number(*(item.*member)) : QString();
            },
            [member](School&, Item& item, const QString& text) { item.*member = parseCount(text); });
    }

    /// Names that are not known yet become new items.
    template <class Other>
    SheetColumn& list(const QString& title, int width, const QString& help, std::vector<Id<Other>> Item::* member) {
        SheetColumn& added = column(
            title, width, help,
            [member](const Document& document, const Item& item) {
                return joinNames(document.index().names(item.*member));
            },
            [member](School& school, Item& item, const QString& text) {
                item.*member = findOrAddListed<Other>(school, text);
            });
        added.suggestions = allNames<Other>;
        return added;
    }

    void load(const QString& help, std::map<Id<Item>, Load> Loads::* loads) {
        column(Text::tr("Load"), 10, help, [loads](const Document& document, const Item& item) {
            return describeLoad((document.loads().*loads).at(item.id));
        }).warning = byRow([loads](const Document& document, const Item& item) {
            return overloadOf(item.name, (document.loads().*loads).at(item.id));
        });
    }

    void homeRoom() {
        column(
            Text::tr("Home room"), 10, Text::tr("Where lessons are held unless their course names a room"),
            [](const Document& document, const Item& item) {
                return joinNames(document.index().names(homeRoomsOf(document.school(), item.id)));
            },
            [](School& school, Item& item, const QString& text) {
                setHomeRooms(school, item.id, findOrAddListed<Room>(school, text));
            })
            .suggestions = allNames<Room>;
    }

    void keepInOrder() {
        spec_.move = [](School& school, RowId row, int step) {
            std::vector<Item>& items = itemsOf<Item>(school);
            const auto position = std::ranges::find(items, idOf(row), &Item::id) - items.begin();
            if (position + step >= 0 && position + step < std::ssize(items))
                std::iter_swap(items.begin() + position, items.begin() + position + step);
        };
    }

private:
    SheetSpec spec_;
};

} // namespace orario::ui
