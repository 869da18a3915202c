#pragma once

#include "core/io/fet/constraint_table.h"
#include "core/model/cohorts.h"

namespace orario::fet {

/// One FET constraint for a rule: a type, and a scope that has the shape the type is about.
struct Form {
    const ConstraintType* type = nullptr;
    Scope scope;
};

/// The constraints that together say what the rule says. No value if FET cannot say it.
std::optional<std::vector<Form>> formsOf(const Rule& rule, const SchoolIndex& index, const Cohorts& cohorts);

} // namespace orario::fet
