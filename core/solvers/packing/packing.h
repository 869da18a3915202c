#pragma once

#include "core/engine/index_set.h"
#include "core/solvers/packing/layout.h"

namespace orario::solvers {

struct Place {
    SlotIx slot;
    /// A position in Item::rooms.
    int choice = 0;
    bool operator==(const Place&) const = default;

    [[nodiscard]] bool valid() const { return slot.valid(); }
};

/// A partial timetable in which nothing clashes: a room × slot matrix, and a list of the lessons that are not in it.
class Packing {
public:
    /// The occupant of a cell that may not be used.
    static constexpr engine::EventIx closed{-2};
    static constexpr engine::EventIx nobody{};

    /// Empty.
    explicit Packing(const Layout& layout);
    /// With as much of the solution as fits.
    Packing(const Layout& layout, const engine::Solution& solution);

    [[nodiscard]] const Layout& layout() const { return *layout_; }
    [[nodiscard]] const Place& placeOf(engine::EventIx lesson) const { return places_[lesson]; }
    [[nodiscard]] const std::vector<engine::EventIx>& unplaced() const { return unplaced_.members(); }
    [[nodiscard]] engine::EventIx occupant(SlotIx slot, RoomIx room) const { return cells_[layout_->cell(slot, room)]; }
    /// The lessons that are held in each slot.
    [[nodiscard]] const EventBits<SlotIx>& held() const { return held_; }
    /// Fixed lessons included.
    [[nodiscard]] engine::Solution solution() const;

    /// Visits the lessons that keep this one from starting in the slot, whatever its room, for as long as `visit`
    /// returns true.
    template <class Visit>
    bool forEachRival(engine::EventIx lesson, SlotIx slot, Visit visit) const;
    [[nodiscard]] bool isClear(engine::EventIx lesson, SlotIx slot) const {
        return forEachRival(lesson, slot, [](engine::EventIx) { return false; });
    }
    /// Whether the room is free for the lesson's length.
    [[nodiscard]] bool isVacant(engine::EventIx lesson, Place place) const;
    /// Appends the places in the slot that the lesson can take as things are.
    void appendPlaces(engine::EventIx lesson, SlotIx slot, std::vector<Place>& places) const;
    /// Replaces `blockers` with the lessons that would have to go. False if the room is closed.
    bool findBlockers(engine::EventIx lesson, Place place, std::vector<engine::EventIx>& blockers) const;

    /// The lesson must be unplaced, and the place free of blockers.
    void put(engine::EventIx lesson, Place place);
    void lift(engine::EventIx lesson);
    void empty(SlotIx slot);

private:
    void mark(engine::EventIx lesson, bool present);

    const Layout* layout_;
    engine::Table<engine::EventIx, Place> places_;
    engine::Table<PlaceIx, engine::EventIx> cells_;
    EventBits<SlotIx> held_;
    engine::IndexSet<engine::EventIx> unplaced_;
};

template <class Visit>
bool Packing::forEachRival(engine::EventIx lesson, SlotIx slot, Visit visit) const {
    const Item& item = (*layout_)[lesson];
    const auto conflicts = layout_->conflicts()[lesson];
    const auto first = held_[slot];
    for (std::size_t word = 0; word < conflicts.size(); ++word) {
        std::uint64_t present = first[word];
        for (int period = 1; period < item.length; ++period)
            present |= held_[{slot.value + period}][word];
        for (std::uint64_t rivals = present & conflicts[word]; rivals != 0; rivals &= rivals - 1)
            if (!visit(EventBits<SlotIx>::firstIn(word, rivals)))
                return false;
    }
    return std::ranges::all_of(item.pairings, [&](const Pairing& pairing) {
        const SlotIx other = places_[pairing.other].slot;
        return !other.valid() || !layout_->forbids(pairing, slot, other) || visit(pairing.other);
    });
}

} // namespace orario::solvers
