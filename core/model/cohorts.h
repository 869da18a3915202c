#pragma once

#include "core/model/school_index.h"

namespace orario {

/// Students who belong to exactly the same classes, and so share every lesson.
struct Cohort {
    /// The undivided classes among `classes`. They identify the cohort.
    std::vector<ClassId> leaves;
    std::vector<ClassId> classes;
};

/// Resolves classes to cohorts. A class that is divided in several ways has one for each combination of parts.
class Cohorts {
public:
    /// Throws SchoolError if a class is part of itself, or if there are too many combinations.
    explicit Cohorts(const SchoolIndex& index);

    [[nodiscard]] const std::vector<Cohort>& all() const { return cohorts_; }
    /// Positions in all(), ascending.
    [[nodiscard]] const std::vector<int>& of(ClassId schoolClass) const { return cohortsOfClass_.at(schoolClass); }
    [[nodiscard]] std::vector<int> of(const std::vector<ClassId>& classes) const;
    [[nodiscard]] bool shareStudents(ClassId first, ClassId second) const;
    /// The classes that are not part of another.
    [[nodiscard]] const std::vector<ClassId>& roots() const { return roots_; }

private:
    std::vector<Cohort> cohorts_;
    std::map<ClassId, std::vector<int>> cohortsOfClass_;
    std::vector<ClassId> roots_;
};

} // namespace orario
