#pragma once

#include "core/model/school.h"

namespace orario {

/// Throws SchoolError if the school as a whole cannot be used. Every id in it must already be known to exist.
void validate(const School& school);
/// For a reader that can count the lessons before it reads them.
void checkLessonCount(std::size_t count);

} // namespace orario
