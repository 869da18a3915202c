#pragma once

#include "core/model/school.h"

namespace orario::fet {

/// Foreign items refer to the school by name, as FET does. After an edit, this gives them the new names, and removes
/// those that refer to something that is gone.
void updateForeignReferences(const School& before, School& after);

} // namespace orario::fet
