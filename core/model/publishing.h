#pragma once

#include "core/model/scope.h"

#include <QString>

#include <cstdint>

namespace orario {

struct Date {
    std::int64_t julianDay = 0;
    auto operator<=>(const Date&) const = default;
};

/// Days without lessons, the first and the last included.
struct Holiday {
    QString name;
    Date first;
    Date last;
    bool operator==(const Holiday&) const = default;
};

/// Whose timetables.
struct Audience {
    Selection<Teacher> teachers;
    Selection<SchoolClass> classes;
    Selection<Room> rooms;
    bool operator==(const Audience&) const = default;

    static Audience everyone() { return {{.all = true}, {.all = true}, {.all = true}}; }
};

enum class Paper : std::uint8_t { A4, A3, Letter };
enum class Ink : std::uint8_t { Colour, Grey };

/// What printed pages and calendars need beyond the timetable.
struct Publishing {
    Paper paper = Paper::A4;
    Ink ink = Ink::Colour;
    std::optional<Date> termStart;
    std::optional<Date> termEnd;
    std::vector<Holiday> holidays;
    /// An IANA name, such as Europe/Rome.
    QString timeZone;
    Audience calendars;
    /// Tells this school's events from another's, whatever it is later called. While empty, its name does.
    QString calendarId;
    bool operator==(const Publishing&) const = default;
};

} // namespace orario
