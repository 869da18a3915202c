#pragma once

#include "core/model/rule_arguments.h"

namespace orario::arg {

inline constexpr Key<bool> oneLongerDay{"oneLongerDay"};

} // namespace orario::arg
