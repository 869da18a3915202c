#pragma once

#include "core/model/rule_arguments.h"

namespace orario {

enum class Place : std::uint8_t { Building, Room };

namespace arg {
inline constexpr Key<Place> place{"place"};
} // namespace arg

} // namespace orario
