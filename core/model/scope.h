#pragma once

#include "core/model/ids.h"

#include <optional>
#include <variant>
#include <vector>

namespace orario {

/// `all` is explicit so that deleting the last named item cannot widen a rule to everyone.
template <class Item>
struct Selection {
    bool all = false;
    std::vector<Id<Item>> ids;
    bool operator==(const Selection&) const = default;
};

/// Lessons picked one by one. The rule holds within each group, not between groups.
struct LessonGroups {
    std::vector<std::vector<LessonId>> groups;
    bool operator==(const LessonGroups&) const = default;
};

/// The lessons that match every given field, as one group.
struct LessonFilter {
    std::optional<TeacherId> teacher;
    /// Matches lessons that share a student with this class.
    std::optional<ClassId> schoolClass;
    std::optional<SubjectId> subject;
    std::optional<TagId> tag;
    std::optional<int> length;
    /// 1 for the first lesson of each course.
    std::optional<int> position;
    bool operator==(const LessonFilter&) const = default;
};

/// Whom or what a rule covers. Each selected course is a group of its own.
using Scope = std::variant<Selection<Teacher>, Selection<SchoolClass>, Selection<Room>, Selection<Course>, LessonGroups,
                           LessonFilter>;

} // namespace orario
