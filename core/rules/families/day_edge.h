#pragma once

#include "core/model/rule_arguments.h"

namespace orario {

enum class Edge : std::uint8_t { Last, First };
enum class Whose : std::uint8_t { Classes, Teachers };

namespace arg {
inline constexpr Key<Edge> edge{"edge"};
inline constexpr Key<Whose> whose{"whose"};
} // namespace arg

} // namespace orario
