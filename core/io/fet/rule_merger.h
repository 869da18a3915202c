#pragma once

#include "core/model/school_index.h"

namespace orario::fet {

/// FET repeats a constraint for each course or person. This folds those that differ only in whom they cover into one
/// rule, as a person would have entered it, and keeps their meaning and cost.
class RuleMerger {
public:
    explicit RuleMerger(const SchoolIndex& index) : index_(&index) {}

    void add(Rule rule);
    [[nodiscard]] std::vector<Rule> take();

private:
    using Key = std::tuple<RuleKind, std::size_t, std::optional<Weight>, bool, QString, RuleArguments>;

    [[nodiscard]] std::optional<CourseId> wholeCourseIn(const Rule& rule) const;
    [[nodiscard]] bool coversEverySplitCourse(const Selection<Course>& courses) const;

    const SchoolIndex* index_;
    std::vector<Rule> rules_;
    std::map<Key, std::size_t> latest_;
};

} // namespace orario::fet
