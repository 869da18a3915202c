#pragma once

#include "core/io/format.h"

namespace orario {

/// Raise it, and migrate in the reader, whenever an older Orario would misread a new file.
constexpr int nativeVersion = 1;

Loaded readNative(const QByteArray& bytes);
Written writeNative(const School& school);

} // namespace orario
