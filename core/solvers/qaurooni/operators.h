#pragma once

#include "core/engine/random.h"
#include "core/solvers/packing/packing.h"

/// The operators of Qaurooni's memetic algorithm. None lets anything clash.
namespace orario::solvers {

/// Cells of the matrix, counted down each slot's rooms and then along the slots. Both ends are included.
struct CellRange {
    int first = 0;
    int last = 0;

    static CellRange drawnFrom(const Layout& layout, engine::Random& random);
};

/// Gives each unplaced lesson one try at a random place.
void scatter(Packing& packing, engine::Random& random);
/// Puts the unplaced lessons, in random order, each in one of the places that it can take, if there is any.
void reinsert(Packing& packing, engine::Random& random);
/// Replaces the range with the donor's, and removes the duplicates and whatever clashes with the newcomers. Returns how
/// many of the host's lessons have lost their place, which the paper calls the repair.
int inject(Packing& host, const Packing& donor, CellRange range);
/// Empties this many random slots.
void emptySlots(Packing& packing, int count, engine::Random& random);
/// Draws into the slot every lesson that fits there and comes from a slot that is no fuller.
void expandClique(Packing& packing, SlotIx slot, engine::Random& random);

/// The paper's shoving search: an unplaced lesson takes a place, and pushes out those in its way. Each lesson's shove
/// index, shared by the population, records how hard it has been to keep placed.
class Shover {
public:
    struct Learning {
        /// What a lesson's index gains when it is pushed out.
        int step = 1;
        /// Chooses a place by the shove indices of the lessons in the way, rather than by their students.
        bool guidesShoves = false;
    };

    Shover(const Layout& layout, Learning learning);

    /// Gives each unplaced lesson the place where it is least in the way, and pushes out the lessons that are there.
    void shove(Packing& packing, engine::Random& random);
    /// At first the students in conflict with the lesson, and a step more for each time that it has been pushed out.
    [[nodiscard]] std::int64_t indexOf(engine::EventIx lesson) const { return index_[lesson]; }
    /// The paper's objective f: the wasted seats and features, plus the shove index and students of each unplaced
    /// lesson.
    [[nodiscard]] std::int64_t distance(const Packing& packing) const;

private:
    [[nodiscard]] std::int64_t priceOf(engine::EventIx lesson) const;
    Place leastConstraining(const Packing& packing, engine::EventIx lesson, engine::Random& random);

    const Layout* layout_;
    Learning learning_;
    engine::Table<engine::EventIx, std::int64_t> index_;
    std::vector<engine::EventIx> blockers_;
};

/// The paper's distance to diversity: how many pairs of lessons could share a slot, and do so in none of the packings.
std::int64_t countUnpaired(const std::vector<const Packing*>& population);

} // namespace orario::solvers
