#pragma once

#include "core/io/fet/oddities.h"
#include "core/io/fet/xml_tree.h"
#include "core/language/text.h"
#include "core/model/lists.h"
#include "core/model/school.h"

#include <QHash>

namespace orario::fet {

/// FET refers to items by name, spaces and all.
template <class Item>
class Names {
public:
    /// The phrase takes the name as %1.
    explicit Names(Text::Phrase unknown) : unknown_(unknown) {}

    /// Appends an item with the element's names and comment. A name that is there already keeps meaning the first.
    Item& add(const Element& element, std::vector<Item>& items) {
        Item& item = items.emplace_back();
        item.id = {static_cast<int>(items.size())};
        item.name = element.textOf("Name");
        item.longName = element.textOf("Long_Name");
        item.code = element.textOf("Code");
        item.comment = element.textOf("Comments");
        if (!has(item.name))
            ids_.insert(item.name, item.id);
        return item;
    }

    [[nodiscard]] bool has(const QString& name) const { return ids_.contains(name); }

    [[nodiscard]] QString whyUnknown(const QString& name) const { return unknown_.text().arg(name); }

    [[nodiscard]] Id<Item> operator()(const Element& reference) const {
        const auto found = ids_.find(reference.text);
        if (found == ids_.end())
            reference.fail(whyUnknown(reference.text));
        return *found;
    }

    [[nodiscard]] std::optional<Id<Item>> operator()(const Element* reference) const {
        return reference == nullptr ? std::nullopt : std::optional((*this)(*reference));
    }

    /// Each once.
    [[nodiscard]] std::vector<Id<Item>> operator()(const std::vector<const Element*>& references) const {
        std::vector<Id<Item>> ids;
        ids.reserve(references.size());
        for (const Element* reference : references)
            if (const Id<Item> id = (*this)(*reference); !contains(ids, id))
                ids.push_back(id);
        return ids;
    }

private:
    QHash<QString, Id<Item>> ids_;
    Text::Phrase unknown_;
};

/// A school while it is read from a FET file.
struct Import {
    struct Activity {
        std::size_t course = 0;
        std::size_t lesson = 0;
        /// Its place in FET's split activity, which may have become several courses.
        int component = 1;
    };

    School school;
    Oddities oddities;
    Names<Day> days{Text::later("there is no day \"%1\"")};
    Names<Period> hours{Text::later("there is no hour \"%1\"")};
    Names<Subject> subjects{Text::later("there is no subject \"%1\"")};
    Names<Tag> tags{Text::later("there is no activity tag \"%1\"")};
    Names<Teacher> teachers{Text::later("there is no teacher \"%1\"")};
    Names<SchoolClass> classes{Text::later("there is no students set \"%1\"")};
    Names<Building> buildings{Text::later("there is no building \"%1\"")};
    Names<Room> rooms{Text::later("there is no room \"%1\"")};
    std::map<LessonId, Activity> activities;

    /// Leaves out, and reports, references to items that do not exist.
    template <class Item>
    std::vector<Id<Item>> existing(const Names<Item>& names, std::vector<const Element*> references) {
        std::erase_if(references, [&](const Element* reference) {
            if (!names.has(reference->text))
                noteDangling(*reference);
            return !names.has(reference->text);
        });
        return names(references);
    }
    void noteDangling(const Element& reference);

    /// The lesson whose id the element holds, if there is one.
    [[nodiscard]] std::optional<LessonId> lessonOf(const Element& reference) const;
};

/// Everything but the constraints.
void readItems(const Element& root, Import& import);
/// Rules, breaks, fixed hours and the timetable. Types that Orario lacks become foreign items.
void readConstraints(const Element& root, Import& import);

} // namespace orario::fet
