#pragma once

#include "core/model/rule_arguments.h"

namespace orario::arg {

inline constexpr Key<bool> eachPeriod{"eachPeriod"};

} // namespace orario::arg
