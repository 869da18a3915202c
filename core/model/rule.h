#pragma once

#include "core/model/rule_arguments.h"
#include "core/model/scope.h"

#include <cstdint>

namespace orario {

/// Which family a rule belongs to. Its values come from the list in core/rules/families/list.h.
enum class RuleKind : std::uint8_t;

/// The three groups of Colorni, Dorigo and Maniezzo.
enum class WishGroup : std::uint8_t { Teaching, Organisation, Personal };

/// What one unit of an unmet wish costs, before factors.
struct Weight {
    double value = 1;
    auto operator<=>(const Weight&) const = default;
};

struct Rule {
    RuleId id;
    RuleKind kind{};
    Scope scope;
    RuleArguments arguments;
    /// Empty for a "must".
    std::optional<Weight> weight;
    WishGroup group = WishGroup::Teaching;
    bool enabled = true;
    QString comment;
    bool operator==(const Rule&) const = default;

    [[nodiscard]] bool isMust() const { return !weight; }
};

struct WishPolicy {
    double teaching = 1;
    double organisation = 1;
    double personal = 1;
    /// Gives each teacher's personal wishes the same total, so that asking for more does not earn more.
    bool normalisePersonal = false;
    bool operator==(const WishPolicy&) const = default;
};

} // namespace orario
