#pragma once

#include "core/explain/demands/domains.h"

namespace orario::explain {

/// Lessons for which counting or matching shows that they cannot all be placed.
struct Overload {
    /// "Ash has 9 lessons and is in for 8 periods".
    QString text;
    /// The people and rooms that the text names. The count takes each to have one lesson at a time.
    std::vector<ResourceIx> named;
    EventGroup events;
    /// The events are short of periods in which to be held, rather than over a limit on hours.
    bool mustOverlap = false;
};

/// The checks that take no search, over the demands of `domains`. A lesson is in at most one of the results.
std::vector<Overload> findOverloads(const Domains& domains, const GiveUp& giveUp);

/// "Ash, Birch and Cedar".
QString namesOf(const std::vector<ResourceIx>& resources, const DemandModel& model);
std::vector<LessonId> lessonsOf(const EventGroup& events, const DemandModel& model);

/// Lessons that must be spread over more days than they have.
std::vector<Overload> findSpreadOverloads(const Domains& domains);
/// People who must have lessons at certain times, and too few teachers, classes or rooms to go round.
std::vector<Overload> findOverloadsAcross(const Domains& domains, const GiveUp& giveUp);

} // namespace orario::explain
