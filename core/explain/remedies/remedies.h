#pragma once

#include "core/explain/findings.h"

namespace orario::explain {

/// "Make it a wish".
QString titleOf(const Remedy& remedy);
/// The school must be the one in which the remedy was found, unchanged since.
void applyRemedy(const Remedy& remedy, School& school);

} // namespace orario::explain
