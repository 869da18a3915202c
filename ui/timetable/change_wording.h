#pragma once

#include "core/engine/cost.h"

#include <QString>

namespace orario::ui {

/// "better by 2", "worse by 0.5" or "no change in cost".
QString describeChange(engine::Cost change);
/// The same in a few characters: "−2", "+0.5", "=".
QString briefChange(engine::Cost change);

} // namespace orario::ui
