#pragma once

#include "core/explain/demands/demand_model.h"

namespace orario::explain {

/// A teacher, cohort or room that cannot have two lessons at once, as a step of a proof.
struct Clash {
    Who who;
    /// The lessons that the proof needs kept apart. Empty if it does not single any out.
    EventGroup events;
};

/// The clashes that impossible demands rest on: if these lessons could overlap, the proof would fail. Where two lessons
/// share, say, both a teacher and a class, either is reason enough, and both are given.
/// The list is empty if the demands contradict each other by themselves, and missing if there was no time to tell.
std::optional<std::vector<Clash>> clashesBehind(const DemandModel& model, const DemandSet& demands,
                                                const GiveUp& giveUp);

} // namespace orario::explain
