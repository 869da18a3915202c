#pragma once

#include "core/model/rule_arguments.h"

namespace orario::arg {

inline constexpr Key<std::optional<DayId>> day{"day"};

} // namespace orario::arg
