#pragma once

#include "core/model/cohorts.h"

namespace orario {

/// Picks, among years, classes and groups, the level that a school would call its classes: going down from each year,
/// the first that has at least as many periods of its own as any of its parts.
class ClassRows {
public:
    explicit ClassRows(const SchoolIndex& index);

    [[nodiscard]] const std::vector<ClassId>& classes() const { return classes_; }
    /// The rows that have a student in one of these classes.
    [[nodiscard]] std::vector<int> rowsTouching(const std::vector<ClassId>& classes) const;
    /// The rows all of whose students are.
    [[nodiscard]] std::vector<int> rowsWithin(const std::vector<ClassId>& classes) const;

private:
    [[nodiscard]] int heaviestPart(ClassId id) const;
    [[nodiscard]] int ownPeriods(ClassId id) const;
    void descend(ClassId id);

    const SchoolIndex* index_;
    Cohorts cohorts_;
    std::map<ClassId, int> ownPeriods_;
    std::vector<ClassId> classes_;
    std::vector<std::vector<int>> rowsOfCohort_;
};

} // namespace orario
