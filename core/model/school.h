#pragma once

#include "core/model/course.h"
#include "core/model/publishing.h"
#include "core/model/resources.h"
#include "core/model/rule.h"
#include "core/model/timetable.h"

namespace orario {

/// Part of an imported file that Orario does not act on, kept so that an export can hand it back.
struct ForeignItem {
    enum class Kind : std::uint8_t { TimeRule, SpaceRule, SearchHint, ClassSetting };

    Kind kind = Kind::TimeRule;
    QString name;
    QString xml;
    bool enabled = true;
    /// The owner of a ClassSetting.
    std::optional<ClassId> schoolClass;
    bool operator==(const ForeignItem&) const = default;

    [[nodiscard]] bool isRule() const { return kind == Kind::TimeRule || kind == Kind::SpaceRule; }
};

/// Everything that the user edits and saves.
struct School {
    QString name;
    QString comment;
    Week week;
    std::vector<Subject> subjects;
    std::vector<Tag> tags;
    std::vector<Feature> features;
    std::vector<Building> buildings;
    std::vector<Room> rooms;
    std::vector<Teacher> teachers;
    std::vector<SchoolClass> classes;
    std::vector<Course> courses;
    WishPolicy wishes;
    std::vector<Rule> rules;
    std::vector<ForeignItem> foreign;
    Publishing publishing;
    /// Never empty. The first is the one that is shown, checked and exported.
    std::vector<Timetable> timetables = std::vector<Timetable>(1);
    bool operator==(const School&) const = default;

    [[nodiscard]] const Timetable& timetable() const { return timetables.front(); }
    [[nodiscard]] Timetable& timetable() { return timetables.front(); }
};

} // namespace orario
