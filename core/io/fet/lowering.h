#pragma once

#include "core/model/school.h"

#include <QStringList>

namespace orario::fet {

/// The school restated in FET's terms, as far as that goes: unique names, named teachers, room needs as rules, and
/// rules that say one thing each. What has no place in a FET file is added to `omitted`, except for rules.
School lowered(School school, QStringList& omitted);

} // namespace orario::fet
