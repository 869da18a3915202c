#pragma once

namespace orario {

struct Compilation;
class SchoolIndex;

/// Weights, factors, ranks and minimums multiply, and near their limits the sum of the wishes would overflow. If that
/// could happen, this lowers the units of the dearest wishes, and leaves the others as they are.
void keepCostsInRange(Compilation& compilation, const SchoolIndex& index);

} // namespace orario
