#pragma once

#include "core/model/school.h"

#include <QStringList>

namespace orario::fet {

/// FET tells items apart by name, so a second "Smith" becomes "Smith (2)". Each renaming is added to `notes`.
void makeNamesUnique(School& school, QStringList& notes);

} // namespace orario::fet
