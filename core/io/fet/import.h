#pragma once

#include "core/io/fet/xml_tree.h"
#include "core/language/text.h"
#include "core/model/school.h"

#include <QHash>

namespace orario::fet {

/// FET refers to items by name, spaces and all.
template <class Item>
class Names {
public:
    /// Both phrases take the name as %1.
    Names(Text::Phrase unknown, Text::Phrase duplicate) : unknown_(unknown), duplicate_(duplicate) {}

    /// Appends an item with the element's names and comment.
    Item& add(const Element& element, std::vector<Item>& items) {
        const Element& name = element.get("Name");
        if (ids_.contains(name.text))
            name.fail(duplicate_.text().arg(name.text));
        Item& item = items.emplace_back();
        item.id = {static_cast<int>(items.size())};
        item.name = name.text;
        item.longName = element.textOf("Long_Name");
        item.code = element.textOf("Code");
        item.comment = element.textOf("Comments");
        ids_.insert(item.name, item.id);
        return item;
    }

    [[nodiscard]] bool has(const QString& name) const { return ids_.contains(name); }

    [[nodiscard]] Id<Item> operator()(const Element& reference) const {
        const auto found = ids_.find(reference.text);
        if (found == ids_.end())
            reference.fail(unknown_.text().arg(reference.text));
        return *found;
    }

    [[nodiscard]] std::optional<Id<Item>> operator()(const Element* reference) const {
        return reference == nullptr ? std::nullopt : std::optional((*this)(*reference));
    }

    [[nodiscard]] std::vector<Id<Item>> operator()(const std::vector<const Element*>& references) const {
        std::vector<Id<Item>> ids;
        ids.reserve(references.size());
        for (const Element* reference : references)
            ids.push_back((*this)(*reference));
        return ids;
    }

private:
    QHash<QString, Id<Item>> ids_;
    Text::Phrase unknown_;
    Text::Phrase duplicate_;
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
    Names<Day> days{Text::later("there is no day \"%1\""), Text::later("the day \"%1\" is listed twice")};
    Names<Period> hours{Text::later("there is no hour \"%1\""), Text::later("the hour \"%1\" is listed twice")};
    Names<Subject> subjects{Text::later("there is no subject \"%1\""),
                            Text::later("the subject \"%1\" is listed twice")};
    Names<Tag> tags{Text::later("there is no activity tag \"%1\""),
                    Text::later("the activity tag \"%1\" is listed twice")};
    Names<Teacher> teachers{Text::later("there is no teacher \"%1\""),
                            Text::later("the teacher \"%1\" is listed twice")};
    Names<SchoolClass> classes{Text::later("there is no students set \"%1\""),
                               Text::later("the students set \"%1\" is listed twice")};
    Names<Building> buildings{Text::later("there is no building \"%1\""),
                              Text::later("the building \"%1\" is listed twice")};
    Names<Room> rooms{Text::later("there is no room \"%1\""), Text::later("the room \"%1\" is listed twice")};
    std::map<LessonId, Activity> activities;

    /// The lesson whose id the element holds.
    [[nodiscard]] LessonId lessonOf(const Element& reference) const;
};

/// Everything but the constraints.
void readItems(const Element& root, Import& import);
/// Rules, breaks, fixed hours and the timetable. Types that Orario lacks become foreign items.
void readConstraints(const Element& root, Import& import);

} // namespace orario::fet
