#pragma once

#include "core/rules/family.h"

namespace orario {

/// Each family's RuleKind, and the function in its file that describes it. Menus and the reference keep this order.
#define ORARIO_FAMILIES(ADD)                                                                                           \
    ADD(Hours, hoursFamily)                                                                                            \
    ADD(HoursInARow, hoursInARowFamily)                                                                                \
    ADD(Gaps, gapsFamily)                                                                                              \
    ADD(Span, spanFamily)                                                                                              \
    ADD(EarlyStart, earlyStartFamily)                                                                                  \
    ADD(PlaceChanges, placeChangesFamily)                                                                              \
    ADD(TagGap, tagGapFamily)                                                                                          \
    ADD(Availability, availabilityFamily)                                                                              \
    ADD(DaysUsed, daysUsedFamily)                                                                                      \
    ADD(Rest, restFamily)                                                                                              \
    ADD(DayOff, dayOffFamily)                                                                                          \
    ADD(TargetLoad, targetLoadFamily)                                                                                  \
    ADD(AllowedTimes, allowedTimesFamily)                                                                              \
    ADD(DayEdge, dayEdgeFamily)                                                                                        \
    ADD(Spread, spreadFamily)                                                                                          \
    ADD(Doubles, doublesFamily)                                                                                        \
    ADD(Together, togetherFamily)                                                                                      \
    ADD(Apart, apartFamily)                                                                                            \
    ADD(Order, orderFamily)                                                                                            \
    ADD(SlotCount, slotCountFamily)                                                                                    \
    ADD(AllowedRooms, allowedRoomsFamily)                                                                              \
    ADD(FewRooms, fewRoomsFamily)

/// For code that makes rules of one family, or maps them to a format. Code for all rules asks the Family instead.
#define ORARIO_KIND(kind, function) kind,
enum class RuleKind : std::uint8_t { ORARIO_FAMILIES(ORARIO_KIND) };

#define ORARIO_DECLARE(kind, function) Family function();
ORARIO_FAMILIES(ORARIO_DECLARE)

} // namespace orario
