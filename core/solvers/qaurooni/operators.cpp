#include "core/solvers/qaurooni/operators.h"

namespace orario::solvers {

using namespace engine;

namespace {

/// A lesson without a room counts as in its slot's first cell.
int cellNumber(const Packing& packing, EventIx lesson) {
    const Place place = packing.placeOf(lesson);
    if (!place.valid())
        return -1;
    const RoomIx row = packing.layout()[lesson].rooms[static_cast<std::size_t>(place.choice)].row;
    return (place.slot.value * std::max(1, packing.layout().roomCount())) + std::max(0, row.value);
}

std::vector<EventIx> shuffled(std::vector<EventIx> lessons, Random& random) {
    random.shuffle(lessons);
    return lessons;
}

/// At least 1, so that a lesson without students, such as a duty, still has a weight.
int attendantsOf(const Layout& layout, EventIx lesson) {
    return std::max(1, layout.problem().events[lesson].students);
}

} // namespace

CellRange CellRange::drawnFrom(const Layout& layout, Random& random) {
    const int cells = layout.slotCount() * std::max(1, layout.roomCount());
    const auto [first, last] = std::minmax({random.below(cells), random.below(cells)});
    return {first, last};
}

void scatter(Packing& packing, Random& random) {
    for (const EventIx lesson : shuffled(packing.unplaced(), random)) {
        const Item& item = packing.layout()[lesson];
        const Place place{random.pick(item.slots), static_cast<int>(random.positionIn(item.rooms))};
        if (packing.isClear(lesson, place.slot) && packing.isVacant(lesson, place))
            packing.put(lesson, place);
    }
}

void reinsert(Packing& packing, Random& random) {
    std::vector<Place> places;
    for (const EventIx lesson : shuffled(packing.unplaced(), random)) {
        places.clear();
        for (const SlotIx slot : packing.layout()[lesson].slots)
            packing.appendPlaces(lesson, slot, places);
        if (!places.empty())
            packing.put(lesson, random.pick(places));
    }
}

int inject(Packing& host, const Packing& donor, CellRange range) {
    const auto isInRange = [&](const Packing& packing, EventIx lesson) {
        const int cell = cellNumber(packing, lesson);
        return cell >= range.first && cell <= range.last;
    };
    std::vector<EventIx> lifted;
    std::vector<EventIx> newcomers;
    for (const EventIx lesson : host.layout().lessons()) {
        if (host.placeOf(lesson) == donor.placeOf(lesson))
            continue;
        const bool comes = isInRange(donor, lesson);
        if (comes)
            newcomers.push_back(lesson);
        else if (isInRange(host, lesson))
            lifted.push_back(lesson);
        else
            continue;
        host.lift(lesson);
    }
    std::vector<EventIx> blockers;
    for (const EventIx lesson : newcomers) {
        host.findBlockers(lesson, donor.placeOf(lesson), blockers);
        for (const EventIx blocker : blockers) {
            host.lift(blocker);
            lifted.push_back(blocker);
        }
        host.put(lesson, donor.placeOf(lesson));
    }
    return static_cast<int>(lifted.size());
}

void emptySlots(Packing& packing, int count, Random& random) {
    for (; count > 0; --count)
        packing.empty({random.below(packing.layout().slotCount())});
}

void expandClique(Packing& packing, SlotIx slot, Random& random) {
    const std::vector<EventIx>& lessons = packing.layout().lessons();
    std::vector<Place> places;
    const std::size_t offset = random.positionIn(lessons);
    for (std::size_t position = 0; position < lessons.size(); ++position) {
        const EventIx lesson = lessons[(position + offset) % lessons.size()];
        const SlotIx from = packing.placeOf(lesson).slot;
        places.clear();
        if (from != slot)
            packing.appendPlaces(lesson, slot, places);
        if (places.empty() || !std::ranges::binary_search(packing.layout()[lesson].slots, slot) ||
            (from.valid() && packing.held().count(from) > packing.held().count(slot)))
            continue;
        packing.lift(lesson);
        packing.put(lesson, random.pick(places));
    }
}

Shover::Shover(const Layout& layout, Learning learning)
    : layout_(&layout), learning_(learning), index_(layout.problem().events.size()) {
    for (const EventIx lesson : layout.lessons())
        layout.conflicts().forEach(lesson, [&](EventIx other) { index_[lesson] += attendantsOf(layout, other); });
}

std::int64_t Shover::priceOf(EventIx lesson) const {
    return attendantsOf(*layout_, lesson) + (learning_.guidesShoves ? index_[lesson] : 0);
}

Place Shover::leastConstraining(const Packing& packing, EventIx lesson, Random& random) {
    const Item& item = (*layout_)[lesson];
    std::int64_t least = std::numeric_limits<std::int64_t>::max();
    Place best;
    int ties = 0;
    for (const SlotIx slot : item.slots) {
        std::int64_t rivals = 0;
        if (!packing.forEachRival(lesson, slot, [&](EventIx rival) { return (rivals += priceOf(rival)) <= least; }))
            continue;
        for (Place place{slot, 0}; place.choice < std::ssize(item.rooms); ++place.choice) {
            if (!packing.findBlockers(lesson, place, blockers_))
                continue;
            std::int64_t price = 0;
            for (const EventIx blocker : blockers_)
                price += priceOf(blocker);
            ties = price < least ? 0 : ties;
            least = std::min(least, price);
            if (price == least && random.below(++ties) == 0)
                best = place;
        }
    }
    return best;
}

void Shover::shove(Packing& packing, Random& random) {
    for (const EventIx lesson : shuffled(packing.unplaced(), random)) {
        const Place place = leastConstraining(packing, lesson, random);
        if (!place.valid())
            continue;
        packing.findBlockers(lesson, place, blockers_);
        for (const EventIx blocker : blockers_) {
            packing.lift(blocker);
            index_[blocker] += learning_.step;
        }
        packing.put(lesson, place);
    }
}

std::int64_t Shover::distance(const Packing& packing) const {
    std::int64_t total = 0;
    for (const EventIx lesson : layout_->lessons()) {
        const Place place = packing.placeOf(lesson);
        total += place.valid() ? (*layout_)[lesson].rooms[static_cast<std::size_t>(place.choice)].waste
                               : index_[lesson] + attendantsOf(*layout_, lesson);
    }
    return total;
}

std::int64_t countUnpaired(const std::vector<const Packing*>& population) {
    const Layout& layout = population.front()->layout();
    EventBits<EventIx> met = layout.conflicts();
    std::int64_t unpaired = 0;
    for (const EventIx lesson : layout.lessons()) {
        for (const Packing* packing : population)
            if (const SlotIx slot = packing->placeOf(lesson).slot; slot.valid())
                met.addAll(lesson, packing->held()[slot]);
        unpaired += std::ranges::count_if(layout.lessons(),
                                          [&](EventIx other) { return other < lesson && !met.has(lesson, other); });
    }
    return unpaired;
}

} // namespace orario::solvers
