#pragma once

#include "core/model/school.h"

namespace orario::fet {

/// Rearranges the classes as FET's years, groups and subgroups, each divided in one way, with the same clashes.
/// Classes that already have that shape stay as they are.
void arrangeInThreeLevels(School& school);

} // namespace orario::fet
