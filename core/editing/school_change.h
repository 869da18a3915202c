#pragma once

namespace orario {

struct School;

/// What an edit has changed, so that only what depends on that is done again.
struct SchoolChange {
    /// Names, codes, comments, clock times and print settings: all that no solver reads.
    bool names = false;
    /// The places or locks of the current timetable.
    bool timetable = false;
    /// The kept versions.
    bool versions = false;
    /// The rules, or the factors of the wishes.
    bool rules = false;
    /// The week, the people, the rooms or the courses.
    bool structure = false;

    bool operator==(const SchoolChange&) const = default;

    /// Any timetable may now have another cost.
    [[nodiscard]] bool affectsCosts() const { return rules || structure; }
    [[nodiscard]] bool affectsSolving() const { return affectsCosts() || timetable; }

    static constexpr SchoolChange everything() { return {true, true, true, true, true}; }
};

SchoolChange changeBetween(const School& before, const School& after);

} // namespace orario
