#pragma once

#include "core/model/school.h"

#include <QStringList>

namespace orario::fet {

/// FET refuses to generate from some time rules that a timetable can meet: a bound outside its range, a third daily
/// limit for one person, and so on. This changes or removes those, and adds each to `omitted`. Every rule must
/// already have one bound.
void makeTimeRulesAcceptable(School& school, QStringList& omitted);

} // namespace orario::fet
