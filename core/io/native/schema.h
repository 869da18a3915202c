#pragma once

// The fields of a .orario file, in the order in which they are written. Reader and writer both follow this.
// Items come before anything that refers to them.

#include "core/model/limits.h"
#include "core/model/school.h"

#include <array>

namespace orario::schema {

template <class T>
using Of = std::type_identity<T>;

/// What a field must be, beyond its type. A field that is not required is left out while it has its default.
struct Terms {
    bool required = false;
    int least = 0;
    int most = limits::number;
};
constexpr Terms required{.required = true};

constexpr std::array<const char*, 6> keysOf(Of<CourseKind> /*type*/) {
    return {"teaching", "standby", "training", "parents-hour", "elsewhere", "other-duty"};
}
constexpr std::array<const char*, 3> keysOf(Of<WishGroup> /*type*/) {
    return {"teaching", "organisation", "personal"};
}
constexpr std::array<const char*, 4> keysOf(Of<ForeignItem::Kind> /*type*/) {
    return {"fet-time-rule", "fet-space-rule", "fet-search-hint", "fet-class-setting"};
}
constexpr std::array<const char*, 7> keysOf(Of<Weekday> /*type*/) {
    return {"monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"};
}
constexpr std::array<const char*, 3> keysOf(Of<Paper> /*type*/) {
    return {"a4", "a3", "letter"};
}
constexpr std::array<const char*, 2> keysOf(Of<Ink> /*type*/) {
    return {"colour", "grey"};
}
/// In the order of Scope's alternatives.
constexpr std::array<const char*, 6> scopeKeys{"teachers", "classes", "rooms", "courses", "lessons", "filter"};

template <class Item>
void namedFields(auto& field) {
    field("id", &Item::id, required);
    field("name", &Item::name, required);
    field("longName", &Item::longName);
    field("code", &Item::code);
    field("comment", &Item::comment);
}

template <class Item>
    requires std::is_base_of_v<Named<Id<Item>>, Item>
void fields(auto& field, Of<Item> /*type*/) {
    namedFields<Item>(field);
    if constexpr (std::is_same_v<Item, Day>) {
        field("weekday", &Day::weekday);
    } else if constexpr (std::is_same_v<Item, Period>) {
        field("start", &Period::start);
        field("end", &Period::end);
    } else if constexpr (std::is_same_v<Item, Tag>) {
        field("printable", &Tag::printable);
    } else if constexpr (std::is_same_v<Item, Room>) {
        field("capacity", &Room::capacity);
        field("building", &Room::building);
        field("features", &Room::features);
        field("suite", &Room::suite);
    } else if constexpr (std::is_same_v<Item, Teacher>) {
        field("subjects", &Teacher::subjects);
        field("targetLoad", &Teacher::targetLoad);
        field("rank", &Teacher::rank);
    } else if constexpr (std::is_same_v<Item, SchoolClass>) {
        field("size", &SchoolClass::size);
        field("divisions", &SchoolClass::divisions);
    }
}

void fields(auto& field, Of<Week> /*type*/) {
    field("days", &Week::days, required);
    field("periods", &Week::periods, required);
    field("breaks", &Week::breaks);
}

void fields(auto& field, Of<Division> /*type*/) {
    field("name", &Division::name);
    field("parts", &Division::parts, required);
}

void fields(auto& field, Of<Lesson> /*type*/) {
    field("id", &Lesson::id, required);
    field("length", &Lesson::length, Terms{.least = 1, .most = limits::periods});
    field("fixedStart", &Lesson::fixedStart);
    field("active", &Lesson::active);
    field("comment", &Lesson::comment);
}

void fields(auto& field, Of<Course> /*type*/) {
    field("id", &Course::id, required);
    field("kind", &Course::kind);
    field("subject", &Course::subject, required);
    field("tags", &Course::tags);
    field("classes", &Course::classes);
    field("teachers", &Course::teachers);
    field("anyQualifiedTeacher", &Course::anyQualifiedTeacher);
    field("students", &Course::students);
    field("rooms", &Course::rooms);
    field("roomFeatures", &Course::roomFeatures);
    field("lessons", &Course::lessons, required);
    field("comment", &Course::comment);
}

void fields(auto& field, Of<WishPolicy> /*type*/) {
    field("teaching", &WishPolicy::teaching);
    field("organisation", &WishPolicy::organisation);
    field("personal", &WishPolicy::personal);
    field("normalisePersonal", &WishPolicy::normalisePersonal);
}

void fields(auto& field, Of<LessonFilter> /*type*/) {
    field("teacher", &LessonFilter::teacher);
    field("class", &LessonFilter::schoolClass);
    field("subject", &LessonFilter::subject);
    field("tag", &LessonFilter::tag);
    field("length", &LessonFilter::length);
    field("position", &LessonFilter::position);
}

/// The parameters of the rule's family stand beside these.
void fields(auto& field, Of<Rule> /*type*/) {
    field("id", &Rule::id, required);
    field("kind", &Rule::kind, required);
    field("weight", &Rule::weight, required);
    field("group", &Rule::group);
    field("enabled", &Rule::enabled);
    field("covers", &Rule::scope, required);
    field("comment", &Rule::comment);
}

void fields(auto& field, Of<ForeignItem> /*type*/) {
    field("kind", &ForeignItem::kind, required);
    field("name", &ForeignItem::name, required);
    field("enabled", &ForeignItem::enabled);
    field("class", &ForeignItem::schoolClass);
    field("xml", &ForeignItem::xml, required);
}

void fields(auto& field, Of<Holiday> /*type*/) {
    field("name", &Holiday::name);
    field("first", &Holiday::first, required);
    field("last", &Holiday::last, required);
}

void fields(auto& field, Of<Audience> /*type*/) {
    field("teachers", &Audience::teachers);
    field("classes", &Audience::classes);
    field("rooms", &Audience::rooms);
}

void fields(auto& field, Of<Publishing> /*type*/) {
    field("paper", &Publishing::paper);
    field("ink", &Publishing::ink);
    field("termStart", &Publishing::termStart);
    field("termEnd", &Publishing::termEnd);
    field("holidays", &Publishing::holidays);
    field("timeZone", &Publishing::timeZone);
    field("calendars", &Publishing::calendars);
    field("calendarId", &Publishing::calendarId);
}

/// "lesson" stands before these.
void fields(auto& field, Of<Placement> /*type*/) {
    field("start", &Placement::start);
    field("room", &Placement::room);
    field("suiteRooms", &Placement::suiteRooms);
    field("teacher", &Placement::teacher);
    field("timeLocked", &Placement::timeLocked);
    field("roomLocked", &Placement::roomLocked);
}

void fields(auto& field, Of<Timetable> /*type*/) {
    field("id", &Timetable::id, required);
    field("name", &Timetable::name);
    field("placements", &Timetable::placements);
}

/// "format" and "version" stand before these.
void fields(auto& field, Of<School> /*type*/) {
    field("name", &School::name);
    field("comment", &School::comment);
    field("week", &School::week, required);
    field("subjects", &School::subjects);
    field("tags", &School::tags);
    field("features", &School::features);
    field("buildings", &School::buildings);
    field("rooms", &School::rooms);
    field("teachers", &School::teachers);
    field("classes", &School::classes);
    field("courses", &School::courses);
    field("wishes", &School::wishes);
    field("rules", &School::rules);
    field("foreign", &School::foreign);
    field("publishing", &School::publishing);
    field("timetables", &School::timetables);
}

} // namespace orario::schema
