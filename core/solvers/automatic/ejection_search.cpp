// Annealing over partial timetables without clashes. A step takes an unplaced lesson to the slot where it pushes out
// the least, if that is not too much for the temperature. Rooms are matched within the slot.

#include "core/solvers/automatic/ejection_search.h"

#include "core/solvers/greedy.h"
#include "core/solvers/packing/rival_counts.h"
#include "core/solvers/packing/room_matcher.h"

#include <cmath>

namespace orario::solvers {
namespace ejection {
namespace {

using namespace engine;

// Temperatures and weights are in units of one unplaced lesson.
constexpr double hottest = 1.2;
constexpr double coldest = 0.4;
/// A round has a step for each lesson.
constexpr int firstCycleRounds = 300;
/// How much a lesson's weight grows each time that it cannot be inserted. Weights grow only in the cooler half of a
/// cycle: earlier, they would keep the timetable from finding its overall shape.
constexpr double weightGain = 0.003;
constexpr double weightFadePerRound = 0.005;
constexpr int driftsPerStep = 4;

class EjectionSearch {
public:
    EjectionSearch(Worker& worker, const Layout& layout)
        : worker_(&worker),
          random_(&worker.random()),
          layout_(&layout),
          packing_(layout, layout.base()),
          matcher_(packing_),
          rivals_(layout),
          state_(worker.problem(), packing_.solution()),
          weights_(worker.problem().events.size(), 1),
          leaving_(worker.problem().events.size()),
          fewest_(packing_.unplaced().size()) {
        for (const EventIx lesson : layout.lessons())
            if (const Place place = packing_.placeOf(lesson); place.valid())
                rivals_.enter(lesson, place.slot);
    }

    Solution run() {
        worker_->offer(state_);
        for (std::int64_t rounds = firstCycleRounds;; rounds *= 2)
            for (std::int64_t round = 0; round < rounds; ++round)
                if (!playRound(static_cast<double>(round) / static_cast<double>(rounds)))
                    return state_.solution();
    }

private:
    struct Entry {
        SlotIx slot;
        /// The lesson to eject in order to free a room. Invalid if none need go.
        EventIx forRoom;
        double price = 0;
    };

    /// False when every lesson is placed, here or by another worker, or the run is over.
    bool playRound(double progress) {
        const double temperature = std::lerp(hottest, coldest, progress);
        const int steps =
            fewest_ == 0 ? 0 : worker_->nextSteps(state_.cost(), static_cast<int>(layout_->lessons().size()));
        for (int left = steps; left > 0 && fewest_ > 0 && !worker_->interrupted(); --left) {
            if (const EventIx lesson = random_->pick(packing_.unplaced());
                !insertByEjecting(lesson, temperature) && progress > 0.5)
                weights_[lesson] += weightGain;
            for (int drifts = 0; drifts < driftsPerStep; ++drifts)
                drift(random_->pick(layout_->lessons()));
            if (packing_.unplaced().size() < fewest_) {
                fewest_ = packing_.unplaced().size();
                state_.assign(packing_.solution());
                worker_->offer(state_);
            }
        }
        for (double& weight : weights_)
            weight += (1 - weight) * weightFadePerRound;

        return steps > 0 && !worker_->run().progress().best->feasible();
    }

    bool insertByEjecting(EventIx lesson, double temperature) {
        Entry best{.price = weights_[lesson] - (temperature * std::log(random_->fraction()))};
        for (const SlotIx slot : (*layout_)[lesson].slots)
            if (rivals_.of(lesson, slot) < best.price)
                consider(lesson, slot, best);
        if (!best.slot.valid())
            return false;
        packing_.forEachRival(lesson, best.slot, [&](EventIx rival) {
            pushOut(rival);
            return true;
        });
        if (best.forRoom.valid())
            pushOut(best.forRoom);
        matcher_.seat(lesson, best.slot);
        rivals_.enter(lesson, best.slot);
        return true;
    }

    void consider(EventIx lesson, SlotIx slot, Entry& best) {
        // The random part also makes a cheap slot win only most of the time.
        double price = random_->fraction();
        leaving_.clear();
        if (price + rivals_.of(lesson, slot) >= best.price || !packing_.forEachRival(lesson, slot, [&](EventIx rival) {
                leaving_.mark(rival);
                price += weights_[rival];
                return price < best.price;
            }))
            return;
        EventIx inTheWay;
        const auto isLeaving = [&](EventIx other) { return leaving_.has(other); };
        int seen = 0;
        const auto drawOne = [&](EventIx other) { inTheWay = random_->below(++seen) == 0 ? other : inTheWay; };
        if (matcher_.canSeat(lesson, slot, isLeaving, drawOne))
            best = {slot, {}, price};
        else if (inTheWay.valid() && price + weights_[inTheWay] < best.price)
            best = {slot, inTheWay, price + weights_[inTheWay]};
    }

    void pushOut(EventIx lesson) {
        rivals_.leave(lesson, packing_.placeOf(lesson).slot);
        packing_.lift(lesson);
    }

    /// Moves a placed lesson to a random slot, if it fits there as things are.
    void drift(EventIx lesson) {
        const Place from = packing_.placeOf(lesson);
        const SlotIx to = random_->pick((*layout_)[lesson].slots);
        if (rivals_.of(lesson, to) > 0 || !from.valid() || to == from.slot || !packing_.isClear(lesson, to))
            return;
        packing_.lift(lesson);
        if (!matcher_.seat(lesson, to)) {
            packing_.put(lesson, from);
            return;
        }
        rivals_.leave(lesson, from.slot);
        rivals_.enter(lesson, to);
    }

    Worker* worker_;
    Random* random_;
    const Layout* layout_;
    Packing packing_;
    RoomMatcher matcher_;
    RivalCounts rivals_;
    /// The fullest packing so far.
    State state_;
    Table<EventIx, double> weights_;
    Marks<EventIx> leaving_;
    std::size_t fewest_;
};

} // namespace
} // namespace ejection

bool suitsEjectionSearch(const engine::Problem& problem) {
    constexpr std::size_t leastMeanAttendees = 4;
    /// The search keeps a byte for each pair of lessons.
    constexpr int mostLessons = 8000;
    std::size_t attendances = 0;
    for (const engine::Event& event : problem.events) {
        if (event.length > 1 || !event.links.empty() || !event.rivals.empty() || !event.companions.empty() ||
            !event.teacherOptions.empty())
            return false;
        attendances += event.resources.size();
    }
    const auto isAboutPeople = [](const engine::Term& term) {
        return !term.unit.feasible() && !term.watchedRows.empty();
    };
    return problem.events.size() <= mostLessons &&
           attendances > leastMeanAttendees * static_cast<std::size_t>(problem.events.size()) &&
           std::ranges::none_of(problem.terms, isAboutPeople);
}

engine::Solution searchByEjection(Worker& worker) {
    const Layout layout(worker.problem(), greedySolution(worker));
    return ejection::EjectionSearch(worker, layout).run();
}

} // namespace orario::solvers
