#pragma once

#include "core/solvers/packing/packing.h"
#include "core/solvers/worker.h"

/// The operators of the grouping genetic algorithm, to which a slot's lessons are the unit of heredity.
namespace orario::solvers {

/// Replaces the slots from `first` to `last` with the donor's, and empties every other slot that holds a duplicate.
/// Returns how many of the host's lessons have lost their place, which the paper calls the repair.
int injectSlots(Packing& host, const Packing& donor, SlotIx first, SlotIx last);

/// Places unplaced lessons for as long as any fits: first the one with the fewest places left, in the slot that the
/// fewest of the others could use.
void rebuild(Packing& packing, Worker& worker);

/// Tries this many times to move a random lesson to another place that it fits. Each time that frees a place, unplaced
/// lessons are put into that slot.
void shuffleAndFill(Packing& packing, int tries, Worker& worker);

} // namespace orario::solvers
