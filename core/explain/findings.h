#pragma once

#include "core/rules/compilation.h"

/// What the user is told. These are plain values, which stay usable after the school has changed.
namespace orario::explain {

/// One edit that takes a demand back.
struct Remedy {
    enum class Kind : std::uint8_t { MakeWish, SwitchOff, LeaveOut, FreeHour, UnlockTime, UnlockRoom, DropRoomNeed };

    Kind kind = Kind::MakeWish;
    /// A rule is changed only for the person, or the group of lessons, that is given.
    RuleId rule;
    Who who;
    std::optional<std::size_t> group;
    std::vector<LessonId> lessons;
};

/// What to open in order to edit an item. A lesson means its place in the timetable, and monostate the week's page.
using Link = std::variant<std::monostate, TeacherId, ClassId, RoomId, CourseId, RuleId, LessonId>;

struct Item {
    QString text;
    Link link;
    std::vector<Remedy> remedies;
};

/// One reason why no timetable can exist.
struct Finding {
    QString headline;
    /// What the headline's count takes for granted: "Ash cannot teach two lessons at once". Empty if the headline says
    /// so itself, or the cause rests on no clash.
    QString clash;
    /// The musts and courses that cannot hold together.
    std::vector<Item> items;
    /// The teachers, classes and rooms concerned.
    std::vector<Item> people;
    /// Without any one of the items, this reason would be gone.
    bool minimal = false;
    std::vector<LessonId> lessons;

    /// The headline and the clash.
    [[nodiscard]] QString reason() const;
    /// The reason and the items, as one paragraph.
    [[nodiscard]] QString text() const;
};

struct Suspect {
    Item item;
    /// The attempts that ended with a fault in it.
    int attempts = 0;
};

/// What searches keep failing on, the worst first. It proves nothing.
struct Ranking {
    int attempts = 0;
    std::vector<Suspect> rules;
    std::vector<Suspect> people;
    std::vector<Suspect> courses;

    /// The three lists with their titles, without the empty ones.
    [[nodiscard]] std::vector<std::pair<QString, std::vector<Suspect>>> sections() const;
    /// "in 3 of 5 attempts".
    [[nodiscard]] QString frequencyOf(const Suspect& suspect) const;
};

struct Explanation {
    /// Empty if neither a timetable nor a proof was found.
    std::optional<bool> possible;
    std::vector<Finding> causes;
    /// Only while `possible` is empty.
    Ranking ranking;

    /// The verdict in a sentence.
    [[nodiscard]] QString summary() const;
};

} // namespace orario::explain
