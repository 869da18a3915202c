#pragma once

#include "core/engine/state.h"
#include "core/explain/demands/demand_model.h"
#include "core/model/lists.h"

#include <set>

namespace orario::test {

using explain::Demand;
using explain::DemandIx;
using explain::DemandModel;
using explain::DemandSet;

/// Visits every way to place each lesson or leave it out, and judges it by the engine's own measures.
class BruteForce {
public:
    explicit BruteForce(const DemandModel& model)
        : model_(&model), problem_(&model.problem()), state_(*problem_, engine::Solution(problem_->events.size())) {
        for (const engine::FaultIx fault : engine::IndexRange<engine::FaultIx>(problem_->faultCount()))
            faults_.push_back(bitsOf({model.demandOf(fault)}));
        for (const EventIx event : problem_->events.indices())
            options_.push_back(optionsOf(event));
        place(0, 0);
    }

    [[nodiscard]] bool canHold(const DemandSet& demands) const {
        return std::ranges::any_of(outcomes_, [asked = bitsOf(demands)](Bits broken) { return (broken & asked) == 0; });
    }
    /// Of a feasible timetable.
    [[nodiscard]] std::optional<engine::Cost> leastCost() const { return least_; }

private:
    /// One for each must.
    using Bits = std::uint64_t;
    /// For what no demand can excuse, such as a clash.
    static constexpr Bits inexcusable = Bits{1} << 63U;

    struct Option {
        engine::Change change;
        Bits brokenLocks = 0;
    };

    [[nodiscard]] Bits bitsOf(const DemandSet& demands) const {
        const DemandSet& musts = model_->musts();
        Bits bits = 0;
        for (const DemandIx demand : demands)
            bits |=
                contains(musts, demand) ? Bits{1} << (std::ranges::find(musts, demand) - musts.begin()) : inexcusable;
        return bits;
    }

    [[nodiscard]] Bits locksBrokenBy(EventIx event, const engine::Spot& spot) const {
        const engine::Spot& locked = model_->compilation().current[event];
        DemandSet broken = model_->about({event}, model_->musts(), DemandModel::Reach::AnyEvent);
        std::erase_if(broken, [&](DemandIx demand) {
            const Demand::Kind kind = (*model_)[demand].kind;
            return (kind != Demand::Kind::TimeLock || spot.start == locked.start) &&
                   (kind != Demand::Kind::RoomLock || spot.room == locked.room);
        });
        return bitsOf(broken);
    }

    [[nodiscard]] std::vector<Option> optionsOf(EventIx index) const {
        const engine::Event& event = problem_->events[index];
        std::vector<Option> options;
        for (int slot = 0; slot < problem_->days * problem_->periods; ++slot) {
            const engine::Start start = engine::Start::at(slot / problem_->periods, slot % problem_->periods);
            for (int teacher = 0; teacher < std::max(1, countOf(event.teacherOptions)); ++teacher)
                for (const ResourceIx room : model_->roomsOf(index))
                    if (const engine::Spot spot{start, room, teacher}; start.period + event.length <= problem_->periods)
                        options.push_back({{index, spot}, locksBrokenBy(index, spot)});
        }
        // Last, so that the event is out of the way when an earlier one moves on.
        options.push_back({{index, {}}});
        return options;
    }

    void place(std::size_t event, Bits brokenLocks) {
        const EventIx owner = problem_->events[{static_cast<int>(event)}].owner;
        for (const Option& option : options_[event]) {
            if (owner.valid() && option.change.to.start.placed() &&
                option.change.to.start != state_.solution()[owner].start)
                continue;
            state_.apply({&option.change, 1});
            Bits broken = brokenLocks | option.brokenLocks;
            bool clashes = false;
            for (const engine::FaultIx fault : state_.hardFaults()) {
                broken |= faults_[fault.value];
                clashes = clashes || (faults_[fault.value] == inexcusable && problem_->isClash(fault));
            }
            if (!clashes && event + 1 < options_.size())
                place(event + 1, brokenLocks | option.brokenLocks);
            else if ((broken & inexcusable) == 0)
                record(broken);
        }
    }

    void record(Bits broken) {
        if (broken == 0)
            least_ = std::min(least_.value_or(state_.cost()), state_.cost());
        outcomes_.insert(broken);
    }

    const DemandModel* model_;
    const engine::Problem* problem_;
    engine::State state_;
    std::vector<Bits> faults_;
    std::vector<std::vector<Option>> options_;
    /// The musts that each timetable breaks.
    std::set<Bits> outcomes_;
    std::optional<engine::Cost> least_;
};

} // namespace orario::test
