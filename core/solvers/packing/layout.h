#pragma once

#include "core/engine/problem.h"
#include "core/solvers/packing/event_bits.h"

namespace orario::solvers {

/// A period of the week: a column of the room × slot matrix.
using SlotIx = engine::Index<struct MatrixColumn>;
/// A row of that matrix.
using RoomIx = engine::Index<struct MatrixRow>;
using PlaceIx = engine::Index<struct MatrixCell>;

struct RoomChoice {
    /// Invalid if the choice takes no cell of the matrix: no room at all, or one made of other rooms.
    RoomIx row;
    engine::ResourceIx room;
    int waste = 0;
};

/// A must between two lessons, other than that they do not overlap.
struct Pairing {
    engine::EventIx other;
    /// The pairs of starts that break it, indexed by this lesson's slot and then the other's.
    std::vector<bool> forbidden;
};

struct Item {
    int length = 1;
    /// Empty for a lesson that is fixed or fits nowhere.
    std::vector<SlotIx> slots;
    std::vector<RoomChoice> rooms;
    std::vector<Pairing> pairings;
};

/// A problem as one of packing lessons into a room × slot matrix: which lessons exclude each other, and where each may
/// go. Fixed lessons take no part; they only narrow where the others may go.
class Layout {
public:
    /// `base` places every lesson that can be placed. It decides the teachers, and the rooms of fixed lessons and
    /// suites.
    Layout(const engine::Problem& problem, engine::Solution base);

    [[nodiscard]] const engine::Problem& problem() const { return *problem_; }
    [[nodiscard]] const engine::Solution& base() const { return base_; }
    [[nodiscard]] int slotCount() const { return problem_->days * problem_->periods; }
    [[nodiscard]] int roomCount() const { return rooms_.size(); }
    /// The lessons to pack.
    [[nodiscard]] const std::vector<engine::EventIx>& lessons() const { return lessons_; }
    [[nodiscard]] const Item& operator[](engine::EventIx lesson) const { return items_[lesson]; }
    /// For each lesson, those that share a teacher or a student with it.
    [[nodiscard]] const EventBits<engine::EventIx>& conflicts() const { return conflicts_; }
    /// The cells that a break, a must or a fixed lesson rules out.
    [[nodiscard]] const std::vector<PlaceIx>& closedCells() const { return closedCells_; }
    /// True if the layout expresses every must, so that a complete packing is sure to be feasible.
    [[nodiscard]] bool holdsEveryMust() const { return holdsEveryMust_; }

    [[nodiscard]] SlotIx slotOf(engine::Start start) const { return {(start.day * problem_->periods) + start.period}; }
    [[nodiscard]] engine::Start startOf(SlotIx slot) const {
        return engine::Start::at(slot.value / problem_->periods, slot.value % problem_->periods);
    }
    [[nodiscard]] PlaceIx cell(SlotIx slot, RoomIx room) const { return {(slot.value * roomCount()) + room.value}; }
    [[nodiscard]] bool forbids(const Pairing& pairing, SlotIx own, SlotIx other) const {
        return pairing.forbidden[pairPosition(own, other)];
    }

private:
    void addItem(engine::EventIx index, engine::Table<engine::ResourceIx, RoomIx>& rowOfRoom);
    void findConflicts();
    void findPairings();
    void addPairing(const engine::Measure& measure, engine::EventIx one, engine::EventIx other, engine::Board& board);
    Pairing& pairingOf(engine::EventIx lesson, engine::EventIx partner);
    void setAside(engine::EventIx fixed, const engine::Table<engine::ResourceIx, RoomIx>& rowOfRoom);
    void closeCells();
    [[nodiscard]] bool overlap(engine::EventIx one, SlotIx at, engine::EventIx other, SlotIx otherAt) const;
    [[nodiscard]] std::size_t pairPosition(SlotIx own, SlotIx other) const {
        return (static_cast<std::size_t>(own.value) * static_cast<std::size_t>(slotCount())) +
               static_cast<std::size_t>(other.value);
    }

    const engine::Problem* problem_;
    engine::Solution base_;
    engine::Table<engine::EventIx, Item> items_;
    std::vector<engine::EventIx> lessons_;
    engine::Table<RoomIx, engine::ResourceIx> rooms_;
    EventBits<engine::EventIx> conflicts_;
    std::vector<PlaceIx> closedCells_;
    bool holdsEveryMust_ = true;
};

} // namespace orario::solvers
