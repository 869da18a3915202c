#pragma once

#include "core/model/rule_arguments.h"

namespace orario::arg {

inline constexpr Key<std::vector<RoomId>> rooms{"rooms"};

} // namespace orario::arg
