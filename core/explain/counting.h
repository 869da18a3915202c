#pragma once

#include "core/explain/choices.h"

namespace orario::explain {

/// Lessons for which counting or matching shows that they cannot all be placed.
struct Miscount {
    /// "Ash has 9 lessons and is in for 8 periods".
    QString text;
    /// The people and rooms that the text names.
    std::vector<ResourceIx> named;
    EventGroup events;
};

/// The checks that take no search, over the demands of `choices`. A lesson is in at most one of the results.
std::vector<Miscount> countOut(const Choices& choices, const GiveUp& giveUp);

/// "Ash, Birch and Cedar".
QString namesOf(const std::vector<ResourceIx>& resources, const Premises& premises);
std::vector<LessonId> lessonsOf(const EventGroup& events, const Premises& premises);

/// Lessons that must be spread over more days than they have.
std::vector<Miscount> countSpreads(const Choices& choices);
/// People who must have lessons at certain times, and too few teachers, classes or rooms to go round.
std::vector<Miscount> countAcross(const Choices& choices, const GiveUp& giveUp);

} // namespace orario::explain
