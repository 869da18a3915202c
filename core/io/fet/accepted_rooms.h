#pragma once

#include "core/model/school.h"

#include <QStringList>

namespace orario::fet {

/// FET refuses to generate if someone has two rules for a home room, or if a rule, even a wish, leaves a lesson no room
/// that is large enough. This joins, narrows or removes such rules, and adds each to `omitted`.
void makeRoomRulesAcceptable(School& school, QStringList& omitted);

/// A virtual room needs two sets of rooms. A suite with one gets a second of made-up rooms, which restricts nothing.
void giveSuitesTwoSets(School& school, QStringList& omitted);

} // namespace orario::fet
