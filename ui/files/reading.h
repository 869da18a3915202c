#pragma once

#include "core/formats/files.h"

namespace orario::ui {

/// loadSchool() in the background, while the user waits and sees `activity`. No value if they cancel. Throws
/// SchoolError, also for a school that is past the engine's limits.
std::optional<Loaded> readSchool(const QString& path, const QString& activity);

} // namespace orario::ui
