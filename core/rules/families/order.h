#pragma once

#include "core/model/rule_arguments.h"

namespace orario {

enum class Sequence : std::uint8_t { Before, BeforeIfSameDay, DirectlyBefore, Adjacent };

/// The pairs of positions in a group that an order rule compares. The other pairs follow from these.
std::vector<std::pair<std::size_t, std::size_t>> orderedPairs(std::size_t size, Sequence sequence);

namespace arg {
inline constexpr Key<Sequence> sequence{"sequence"};
} // namespace arg

} // namespace orario
