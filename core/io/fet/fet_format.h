#pragma once

#include "core/io/format.h"

namespace orario {

/// Standard-mode files of FET 5 to 7.
Loaded readFet(const QByteArray& bytes);
/// In the spelling of FET 6.8.5, which later versions read too.
Written writeFet(const School& school);

} // namespace orario
