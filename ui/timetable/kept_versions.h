#pragma once

#include "core/model/school.h"

namespace orario::ui {

/// Adds it to the school's versions. The %1 in `name` becomes the date and time.
void keepVersion(School& school, Timetable version, const QString& name);

} // namespace orario::ui
