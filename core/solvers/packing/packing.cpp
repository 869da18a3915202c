#include "core/solvers/packing/packing.h"

namespace orario::solvers {

using namespace engine;

Packing::Packing(const Layout& layout)
    : layout_(&layout),
      places_(layout.problem().events.size()),
      cells_(layout.slotCount() * layout.roomCount()),
      held_(layout.slotCount(), places_.size()),
      unplaced_(places_.size()) {
    for (const PlaceIx cell : layout.closedCells())
        cells_[cell] = closed;
    for (const EventIx lesson : layout.lessons())
        unplaced_.set(lesson, true);
}

Packing::Packing(const Layout& layout, const Solution& solution) : Packing(layout) {
    for (const EventIx lesson : layout.lessons()) {
        const Item& item = layout[lesson];
        const auto room = std::ranges::find(item.rooms, solution[lesson].room, &RoomChoice::room);
        const Place place{layout.slotOf(solution[lesson].start), static_cast<int>(room - item.rooms.begin())};
        if (room != item.rooms.end() && std::ranges::binary_search(item.slots, place.slot) &&
            isClear(lesson, place.slot) && isVacant(lesson, place))
            put(lesson, place);
    }
}

Solution Packing::solution() const {
    Solution solution = layout_->base();
    for (const EventIx index : solution.indices()) {
        const Event& event = layout_->problem().events[index];
        Spot& spot = solution[index];
        if (event.owner.valid())
            spot.start = solution[event.owner].start;
        else if (const Place& place = places_[index]; place.valid())
            spot = {layout_->startOf(place.slot), (*layout_)[index].rooms[static_cast<std::size_t>(place.choice)].room,
                    spot.teacher};
        else if (event.starts.size() != 1)
            spot.start = {};
    }
    return solution;
}

bool Packing::isVacant(EventIx lesson, Place place) const {
    const Item& item = (*layout_)[lesson];
    const RoomIx room = item.rooms[static_cast<std::size_t>(place.choice)].row;
    for (int period = 0; room.valid() && period < item.length; ++period)
        if (occupant({place.slot.value + period}, room) != nobody)
            return false;
    return true;
}

void Packing::appendPlaces(EventIx lesson, SlotIx slot, std::vector<Place>& places) const {
    if (slot.value + (*layout_)[lesson].length > layout_->slotCount() || !isClear(lesson, slot))
        return;
    for (int choice = 0; choice < std::ssize((*layout_)[lesson].rooms); ++choice)
        if (isVacant(lesson, {slot, choice}))
            places.push_back({slot, choice});
}

bool Packing::findBlockers(EventIx lesson, Place place, std::vector<EventIx>& blockers) const {
    blockers.clear();
    forEachRival(lesson, place.slot, [&](EventIx rival) {
        blockers.push_back(rival);
        return true;
    });
    const Item& item = (*layout_)[lesson];
    const RoomIx room = item.rooms[static_cast<std::size_t>(place.choice)].row;
    for (int period = 0; room.valid() && period < item.length; ++period) {
        const EventIx other = occupant({place.slot.value + period}, room);
        if (other == closed)
            return false;
        if (other != nobody && std::ranges::find(blockers, other) == blockers.end())
            blockers.push_back(other);
    }
    return true;
}

void Packing::put(EventIx lesson, Place place) {
    places_[lesson] = place;
    mark(lesson, true);
}

void Packing::lift(EventIx lesson) {
    if (!places_[lesson].valid())
        return;
    mark(lesson, false);
    places_[lesson] = {};
}

void Packing::empty(SlotIx slot) {
    held_.forEach(slot, [&](EventIx lesson) { lift(lesson); });
}

void Packing::mark(EventIx lesson, bool present) {
    const Item& item = (*layout_)[lesson];
    const Place place = places_[lesson];
    const RoomIx room = item.rooms[static_cast<std::size_t>(place.choice)].row;
    for (SlotIx slot = place.slot; slot.value < place.slot.value + item.length; ++slot.value) {
        if (room.valid())
            cells_[layout_->cell(slot, room)] = present ? lesson : nobody;
        if (present)
            held_.add(slot, lesson);
        else
            held_.remove(slot, lesson);
    }
    unplaced_.set(lesson, !present);
}

} // namespace orario::solvers
