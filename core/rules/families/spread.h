#pragma once

#include "core/model/rule_arguments.h"

namespace orario::arg {

inline constexpr NumberKey maxPerDay{"maxPerDay"};
inline constexpr Key<bool> adjacentIfSameDay{"adjacentIfSameDay"};

} // namespace orario::arg
