#pragma once

#include "core/language/text.h"
#include "core/model/school_index.h"

/// What stands for an item in a cell of a timetable, on the screen and off it.
namespace orario {

template <class Item>
QStringList shortNamesOf(const SchoolIndex& index, const std::vector<Id<Item>>& ids) {
    QStringList names;
    for (const Id<Item> id : ids)
        names.append(index[id].code.isEmpty() ? index[id].name : index[id].code);
    return names;
}

/// The letter that stands for a duty, and its name.
QString dutyLetter(CourseKind kind);
Text::Phrase kindPhrase(CourseKind kind);
QString kindName(CourseKind kind);

/// As 0xRRGGBB.
struct Rgb {
    std::uint32_t value = 0;
    bool operator==(const Rgb&) const = default;
};
enum class Ground : std::uint8_t { Light, Dark };

/// The fill of the class or subject with this id.
Rgb fillOf(int id, Ground ground);

} // namespace orario
