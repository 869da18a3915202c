#pragma once

#include "core/model/rule_arguments.h"

namespace orario {

enum class Same : std::uint8_t { Time, Day, Period };

namespace arg {
inline constexpr Key<Same> same{"same"};
} // namespace arg

} // namespace orario
