#pragma once

#include "core/model/named.h"

#include <optional>
#include <vector>

namespace orario {

struct Subject : Named<SubjectId> {
    bool operator==(const Subject&) const = default;
};

struct Tag : Named<TagId> {
    bool printable = true;
    bool operator==(const Tag&) const = default;
};

struct Feature : Named<FeatureId> {
    bool operator==(const Feature&) const = default;
};

struct Building : Named<BuildingId> {
    bool operator==(const Building&) const = default;
};

struct Room : Named<RoomId> {
    std::optional<int> capacity;
    std::optional<BuildingId> building;
    std::vector<FeatureId> features;
    /// Makes this a suite: a lesson held in it takes one ordinary room from each of these sets.
    std::vector<std::vector<RoomId>> suite;
    bool operator==(const Room&) const = default;
};

struct Teacher : Named<TeacherId> {
    std::vector<SubjectId> subjects;
    /// Periods a week.
    std::optional<int> targetLoad;
    /// Multiplies this teacher's personal wishes.
    double rank = 1;
    bool operator==(const Teacher&) const = default;
};

/// One way to split a class: each of its students is in exactly one part.
struct Division {
    QString name;
    std::vector<ClassId> parts;
    bool operator==(const Division&) const = default;
};

/// Any set of students: a year, a class, a group or one student.
struct SchoolClass : Named<ClassId> {
    int size = 0;
    std::vector<Division> divisions;
    bool operator==(const SchoolClass&) const = default;
};

} // namespace orario
