#pragma once

#include "core/model/school_index.h"
#include "core/rules/compilation.h"

#include <functional>

namespace orario::ui {

/// Which rules the Rules page lists.
struct RuleFilter {
    std::optional<RuleKind> kind;
    bool onlyFlawed = false;
    /// Rules that name them, cover everyone of their kind, or are about their lessons.
    Who who;
    QString words;

    /// Whether it has to write out each rule's sentence, or find each rule's lessons.
    [[nodiscard]] bool isSlow() const { return who != Who{} || !words.isEmpty(); }
};

/// In the school's order. It gives up, with an incomplete list, once `isCancelled` says so.
std::vector<RuleId> matchingRules(const RuleFilter& filter, const SchoolIndex& index,
                                  const std::function<bool()>& isCancelled = {});

} // namespace orario::ui
