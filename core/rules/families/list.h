#pragma once

#include "core/rules/family.h"

namespace orario {

#define ORARIO_FAMILIES(ADD)                                                                                           \
    ADD(hoursFamily)                                                                                                   \
    ADD(hoursInARowFamily)                                                                                             \
    ADD(gapsFamily)                                                                                                    \
    ADD(spanFamily)                                                                                                    \
    ADD(earlyStartFamily)                                                                                              \
    ADD(placeChangesFamily)                                                                                            \
    ADD(tagGapFamily)                                                                                                  \
    ADD(availabilityFamily)                                                                                            \
    ADD(daysUsedFamily)                                                                                                \
    ADD(restFamily)                                                                                                    \
    ADD(dayOffFamily)                                                                                                  \
    ADD(targetLoadFamily)                                                                                              \
    ADD(allowedTimesFamily)                                                                                            \
    ADD(dayEdgeFamily)                                                                                                 \
    ADD(spreadFamily)                                                                                                  \
    ADD(doublesFamily)                                                                                                 \
    ADD(togetherFamily)                                                                                                \
    ADD(apartFamily)                                                                                                   \
    ADD(orderFamily)                                                                                                   \
    ADD(slotCountFamily)                                                                                               \
    ADD(allowedRoomsFamily)                                                                                            \
    ADD(fewRoomsFamily)

#define ORARIO_DECLARE(function) Family function();
ORARIO_FAMILIES(ORARIO_DECLARE)

} // namespace orario
