#pragma once

#include "core/model/rule_arguments.h"

namespace orario {

enum class Counted : std::uint8_t { OccupiedSlots, LessonsAtOnce };

namespace arg {
inline constexpr Key<Counted> counted{"counted"};
} // namespace arg

} // namespace orario
