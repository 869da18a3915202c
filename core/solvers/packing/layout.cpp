#include "core/solvers/packing/layout.h"

#include "core/engine/board.h"

namespace orario::solvers {

using namespace engine;

namespace {

/// How many pairs of starts are measured at most, so that a solver starts, and can be stopped, within a moment. The
/// musts beyond that count only in the cost.
constexpr std::int64_t pairingBudget = 5'000'000;

} // namespace

Layout::Layout(const Problem& problem, Solution base)
    : problem_(&problem),
      base_(std::move(base)),
      items_(problem.events.size()),
      conflicts_(problem.events.size(), problem.events.size()) {
    Table<ResourceIx, RoomIx> rowOfRoom(problem.resources.size());
    for (const EventIx event : problem.events.indices())
        addItem(event, rowOfRoom);
    findConflicts();
    findPairings();
    closeCells();
    for (const EventIx event : problem.events.indices())
        if (problem.events[event].starts.size() == 1 && base_[event].start.placed())
            setAside(event, rowOfRoom);
    for (const EventIx event : problem.events.indices())
        if (!items_[event].slots.empty())
            lessons_.push_back(event);
}

void Layout::addItem(EventIx index, Table<ResourceIx, RoomIx>& rowOfRoom) {
    const Event& event = problem_->events[index];
    Item& item = items_[index];
    item.length = event.length;
    for (const Start start : event.starts)
        item.slots.push_back(slotOf(start));
    if (!event.companions.empty()) {
        item.rooms.push_back({.room = base_[index].room});
        holdsEveryMust_ = false;
        return;
    }
    for (const RoomOption& option : event.rooms) {
        const bool takesACell = option.room.valid() && problem_->resources[option.room].exclusive;
        if (takesACell && !rowOfRoom[option.room].valid())
            rowOfRoom[option.room] = rooms_.add(option.room);
        item.rooms.push_back({takesACell ? rowOfRoom[option.room] : RoomIx{}, option.room, option.waste});
    }
}

void Layout::findConflicts() {
    const auto forEachAttendance = [&](auto visit) {
        for (const EventIx event : problem_->events.indices())
            forEachAttendee(problem_->events[event], base_[event].teacher, [&](ResourceIx person) {
                if (problem_->resources[person].exclusive)
                    visit(event, person);
            });
    };
    EventBits<ResourceIx> attended(problem_->resources.size(), problem_->events.size());
    forEachAttendance([&](EventIx event, ResourceIx person) { attended.add(person, event); });
    forEachAttendance([&](EventIx event, ResourceIx person) { conflicts_.addAll(event, attended[person]); });
    for (const EventIx event : problem_->events.indices())
        conflicts_.remove(event, event);
}

void Layout::findPairings() {
    Table<TermIx, std::vector<EventIx>> watchers(problem_->terms.size());
    for (const EventIx event : problem_->events.indices())
        for (const TermIx term : problem_->events[event].timeWatchers)
            watchers[term].push_back(event);
    Board board(*problem_, Solution(problem_->events.size()));
    std::int64_t budget = pairingBudget;
    for (const TermIx index : problem_->terms.indices()) {
        const Term& term = problem_->terms[index];
        const std::vector<EventIx>& group = watchers[index];
        if (term.unit.feasible() || (group.empty() && term.watchedRows.empty()))
            continue;
        const std::int64_t work = std::ssize(group) * (std::ssize(group) - 1) / 2 * slotCount() * slotCount();
        // A must that an empty timetable breaks, such as a minimum, cannot be expressed by forbidding pairs of starts.
        const bool isPairwise = term.watchedRows.empty() && work <= budget && term.measure->amount(board) == 0;
        holdsEveryMust_ = holdsEveryMust_ && isPairwise && group.size() == 2;
        if (!isPairwise)
            continue;
        budget -= work;
        for (auto one = group.begin(); one != group.end(); ++one)
            for (auto other = one + 1; other != group.end(); ++other)
                if (*one != *other)
                    addPairing(*term.measure, *one, *other, board);
    }
}

void Layout::addPairing(const Measure& measure, EventIx one, EventIx other, Board& board) {
    Pairing& forward = pairingOf(one, other);
    Pairing& backward = pairingOf(other, one);
    const auto setSlot = [&](EventIx event, SlotIx slot) {
        board.setSpot(event, {startOf(slot), base_[event].room, base_[event].teacher});
    };
    for (const SlotIx at : items_[one].slots) {
        setSlot(one, at);
        for (const SlotIx otherAt : items_[other].slots) {
            setSlot(other, otherAt);
            // Pairs that overlap and share a person are in conflicts_ already, and must not be counted twice.
            if (measure.amount(board) > 0 && !(conflicts_.has(one, other) && overlap(one, at, other, otherAt)))
                forward.forbidden[pairPosition(at, otherAt)] = backward.forbidden[pairPosition(otherAt, at)] = true;
        }
    }
    board.setSpot(one, {});
    board.setSpot(other, {});
}

Pairing& Layout::pairingOf(EventIx lesson, EventIx partner) {
    std::vector<Pairing>& pairings = items_[lesson].pairings;
    const auto known = std::ranges::find(pairings, partner, &Pairing::other);
    return known != pairings.end()
               ? *known
               : pairings.emplace_back(partner, std::vector<bool>(pairPosition({slotCount()}, {0})));
}

bool Layout::overlap(EventIx one, SlotIx at, EventIx other, SlotIx otherAt) const {
    return at.value < otherAt.value + items_[other].length && otherAt.value < at.value + items_[one].length;
}

void Layout::closeCells() {
    for (const RoomIx room : rooms_.indices())
        for (const SlotIx slot : IndexRange<SlotIx>(slotCount()))
            if (const Start at = startOf(slot);
                hasPeriod(problem_->rows[problem_->row(rooms_[room], at.day)].closed, at.period))
                closedCells_.push_back(cell(slot, room));
}

void Layout::setAside(EventIx fixed, const Table<ResourceIx, RoomIx>& rowOfRoom) {
    const SlotIx at = slotOf(base_[fixed].start);
    conflicts_.forEach(fixed, [&](EventIx other) {
        std::erase_if(items_[other].slots, [&](SlotIx slot) { return overlap(fixed, at, other, slot); });
    });
    for (const Pairing& pairing : items_[fixed].pairings)
        std::erase_if(items_[pairing.other].slots, [&](SlotIx slot) { return forbids(pairing, at, slot); });
    if (const ResourceIx room = base_[fixed].room; room.valid() && rowOfRoom[room].valid())
        for (int period = 0; period < items_[fixed].length; ++period)
            closedCells_.push_back(cell({at.value + period}, rowOfRoom[room]));
    items_[fixed].slots.clear();
}

} // namespace orario::solvers
