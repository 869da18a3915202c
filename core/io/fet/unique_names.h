#pragma once

#include "core/model/school.h"

#include <QStringList>

namespace orario::fet {

/// FET tells items apart by name, so a second "Smith" becomes "Smith (2)", and a name that it cannot read is replaced.
/// Each renaming is added to `notes`.
void makeNamesUnique(School& school, QStringList& notes);

} // namespace orario::fet
