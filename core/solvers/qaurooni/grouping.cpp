#include "core/solvers/qaurooni/grouping.h"

#include "core/solvers/qaurooni/operators.h"

namespace orario::solvers {

using namespace engine;

namespace {

/// How many places each unplaced lesson has in each slot, and the sums both ways.
class PlaceCounts {
public:
    explicit PlaceCounts(const Packing& packing)
        : packing_(&packing),
          inSlot_(packing.layout().problem().events.size()),
          ofLesson_(inSlot_.size()),
          takers_(packing.layout().slotCount()) {}

    [[nodiscard]] int of(EventIx lesson) const { return ofLesson_[lesson]; }
    [[nodiscard]] int takersOf(SlotIx slot) const { return takers_[slot]; }

    void countAll(EventIx lesson) {
        if (inSlot_[lesson].size() == 0)
            inSlot_[lesson] = Table<SlotIx, int>(takers_.size());
        for (const SlotIx slot : packing_->layout()[lesson].slots)
            count(lesson, slot);
    }

    /// Places are only ever lost, so a slot that had none needs no second look.
    void recount(EventIx lesson, SlotIx slot) {
        if (inSlot_[lesson][slot] > 0)
            count(lesson, slot);
    }

    void forget(EventIx lesson) {
        for (const SlotIx slot : takers_.indices())
            record(lesson, slot, 0);
    }

private:
    void count(EventIx lesson, SlotIx slot) {
        places_.clear();
        packing_->appendPlaces(lesson, slot, places_);
        record(lesson, slot, static_cast<int>(places_.size()));
    }

    void record(EventIx lesson, SlotIx slot, int places) {
        const int before = std::exchange(inSlot_[lesson][slot], places);
        ofLesson_[lesson] += places - before;
        takers_[slot] += (places > 0 ? 1 : 0) - (before > 0 ? 1 : 0);
    }

    const Packing* packing_;
    Table<EventIx, Table<SlotIx, int>> inSlot_;
    Table<EventIx, int> ofLesson_;
    Table<SlotIx, int> takers_;
    std::vector<Place> places_;
};

std::vector<Place> placesOf(const Packing& packing, EventIx lesson, Random& random) {
    std::vector<Place> places;
    for (const SlotIx slot : packing.layout()[lesson].slots)
        packing.appendPlaces(lesson, slot, places);
    random.shuffle(places);
    return places;
}

} // namespace

int injectSlots(Packing& host, const Packing& donor, SlotIx first, SlotIx last) {
    const Packing before = host;
    const auto isInRange = [&](SlotIx slot) { return slot >= first && slot <= last; };
    for (const EventIx lesson : host.layout().lessons())
        if (const SlotIx own = before.placeOf(lesson).slot;
            own.valid() && !isInRange(own) && isInRange(donor.placeOf(lesson).slot))
            host.empty(own);
    const int rooms = std::max(1, host.layout().roomCount());
    inject(host, donor, {first.value * rooms, ((last.value + 1) * rooms) - 1});
    return static_cast<int>(
        std::ranges::count_if(host.unplaced(), [&](EventIx lesson) { return before.placeOf(lesson).valid(); }));
}

void rebuild(Packing& packing, Worker& worker) {
    std::vector<EventIx> waiting = packing.unplaced();
    worker.random().shuffle(waiting);
    PlaceCounts counts(packing);
    for (const EventIx lesson : waiting)
        counts.countAll(lesson);
    while (!waiting.empty() && !worker.interrupted()) {
        const auto next = std::ranges::min_element(waiting, {}, [&](EventIx lesson) { return counts.of(lesson); });
        const EventIx lesson = *next;
        waiting.erase(next);
        if (counts.of(lesson) == 0)
            continue;
        counts.forget(lesson);
        const std::vector<Place> places = placesOf(packing, lesson, worker.random());
        if (places.empty())
            continue;
        const Place place = std::ranges::min(places, {}, [&](Place option) { return counts.takersOf(option.slot); });
        packing.put(lesson, place);
        for (const EventIx other : waiting)
            for (int period = 0; period < packing.layout()[lesson].length; ++period)
                counts.recount(other, {place.slot.value + period});
    }
}

void shuffleAndFill(Packing& packing, int tries, Worker& worker) {
    Random& random = worker.random();
    std::vector<Place> places;
    const auto moveTo = [&](EventIx lesson, SlotIx slot) {
        places.clear();
        packing.appendPlaces(lesson, slot, places);
        if (places.empty() || !std::ranges::binary_search(packing.layout()[lesson].slots, slot))
            return false;
        packing.lift(lesson);
        packing.put(lesson, random.pick(places));
        return true;
    };
    for (; tries > 0 && !packing.unplaced().empty() && !worker.interrupted(); --tries) {
        const EventIx lesson = random.pick(packing.layout().lessons());
        const SlotIx left = packing.placeOf(lesson).slot;
        if (moveTo(lesson, random.pick(packing.layout()[lesson].slots)) && left.valid())
            for (const EventIx waiting : std::vector(packing.unplaced()))
                moveTo(waiting, left);
    }
}

} // namespace orario::solvers
