#pragma once

#include <cstdint>
#include <optional>
#include <vector>

/// Bipartite matching, in which each place takes one unit. Places are numbered from 0.
namespace orario::explain {

/// Needs `units` different places out of `places`.
struct Seeker {
    int units = 1;
    std::vector<int> places;
};

/// Seekers who have more units between them than places that any of them could take.
struct Shortage {
    std::vector<std::size_t> seekers;
    std::vector<int> places;
};

/// Empty if every unit can have a place. No two shortages share a seeker or a place.
std::vector<Shortage> shortages(const std::vector<Seeker>& seekers, int placeCount);

/// The least sum of `prices[row][column]` that gives every row a column of its own; a negative price forbids the pair.
/// Empty if there is no way.
std::optional<std::int64_t> cheapestAssignment(const std::vector<std::vector<std::int64_t>>& prices);

} // namespace orario::explain
