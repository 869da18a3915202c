#include "core/solvers/adaptive_penalties.h"
#include "core/solvers/greedy.h"
#include "core/solvers/neighbourhood.h"
#include "core/solvers/repair/repair_search.h"

namespace orario::solvers {
namespace {

using namespace engine;

constexpr int stepsPerRaise = 60;
constexpr double growthPerRaise = 0.25;
constexpr double firstEpisodeSteps = 3000;

/// Wishes only break ties.
constexpr double tieBreakingWeight = 0.02;

class LocalRepair {
public:
    LocalRepair(const Problem& problem, const RepairTask& task, Random& random)
        : problem_(&problem),
          task_(&task),
          random_(&random),
          state_(problem, task.detour.value_or(task.home)),
          moves_(state_.board(), random),
          penalties_(problem, 1, tieBreakingWeight / typicalWish(problem)),
          neighbourhood_(state_, random, {}),
          away_(problem.events.size()),
          pinned_(problem.events.size()) {
        for (const EventIx event : task.pinned)
            pinned_.mark(event);
        if (task.tolerated.size() == 0)
            placeGreedily(state_, penalties_.current(), random);
        origin_ = state_.solution();
        best_ = {origin_, task.openAmount(state_), task.distanceOf(origin_, problem), state_.cost()};
    }

    RepairResult run(std::int64_t patience) {
        // An episode is one short search. Until one succeeds, long ones, which grow and charge ever less for moving a
        // lesson, alternate with short ones, which keep looking for a repair with few moves.
        double effort = 1;
        while (!stopped_ && !neighbourhood_.isEmpty() &&
               steps_ - improvedAt_ < patience * (best_.open > 0 ? task_->persistence : 1)) {
            for (double spent = 0; spent < effort && !stopped_; spent += 4)
                playEpisode(1);
            if (best_.open > 0)
                playEpisode(effort *= 1.3);
            else
                playEpisode(effort = 1 + (8 * random_->fraction()));
        }
        return std::move(best_);
    }

private:
    void playEpisode(double effort) {
        state_.assign(task_->detour || (effort == 1 && random_->chance(0.4)) ? best_.solution : origin_);
        penalties_.reset();
        for (const EventIx event : problem_->events.indices())
            noteWhereabouts(event);
        noteFaults();
        price_ = (0.15 + (0.35 * random_->fraction())) / std::sqrt(effort);
        temperature_ = std::min(0.3, 0.08 * std::sqrt(std::sqrt(effort))) * (0.5 + random_->fraction());
        wanderShare_ = std::min(0.5, (effort - 1) / 100);

        for (std::int64_t step = 1; step < std::llround(firstEpisodeSteps * effort) && !stopped_; ++step, ++steps_) {
            stopped_ = task_->interrupted();
            tryOneMove();

            if (step % stepsPerRaise == 0)
                penalties_.raise(open_, growthPerRaise);
        }
    }

    void noteWhereabouts(EventIx event) {
        away_.set(event, !problem_->events[event].owner.valid() && state_.board().spot(event) != task_->home[event]);
    }

    void noteFaults() {
        open_.clear();
        std::ranges::copy_if(state_.hardFaults(), std::back_inserter(open_),
                             [&](FaultIx fault) { return task_->excessOf(fault, state_) > 0; });
    }

    Move drawMove(double limit) {
        const Penalties& penalties = penalties_.current();
        if (random_->chance(wanderShare_))
            return neighbourhood_.draw(penalties, limit);
        if (!away_.members().empty() && (open_.empty() || random_->chance(0.15))) {
            const EventIx event = random_->pick(away_.members());
            const Spot& home = task_->home[event];
            if (random_->chance(0.6) && home.start != state_.board().spot(event).start)
                return moves_.chain(event, home.start, random_->below(4));
            const std::vector<RoomOption>& rooms = problem_->events[event].rooms;
            homeward_ = {event, home};
            if (random_->chance(0.3) && problem_->events[event].allows(home.start) &&
                std::ranges::find(rooms, home.room, &RoomOption::room) != rooms.end())
                return {&homeward_, 1};
            return neighbourhood_.drawFor(event, random_->below(4), {});
        }
        if (open_.empty())
            return {};
        state_.blame(random_->pick(open_), culprits_);
        if (culprits_.empty())
            return {};
        const EventIx culprit = random_->pick(culprits_);
        return neighbourhood_.drawFor(culprit, random_->below(6),
                                      {&penalties, limit + state_.burden(culprit, penalties) + price_});
    }

    void tryOneMove() {
        double limit = -temperature_ * std::log(random_->fraction());
        const Move move = drawMove(limit);
        for (const auto& [event, to] : move) {
            if ((pinned_.has(event) && to.start != task_->home[event].start) || task_->bars({event, to}))
                return;
            if (!problem_->events[event].owner.valid())
                limit -= price_ * ((to != task_->home[event] ? 1 : 0) -
                                   (state_.board().spot(event) != task_->home[event] ? 1 : 0));
        }
        if (move.empty() || !state_.tryApply(move, penalties_.current(), limit))
            return;
        for (const Change& change : move)
            noteWhereabouts(change.event);
        noteFaults();
        RepairResult now{{}, task_->openAmount(state_), static_cast<int>(away_.members().size()), state_.cost()};
        if (!now.isBetterThan(best_))
            return;
        if (now.open < best_.open || now.distance < best_.distance)
            improvedAt_ = steps_;
        now.solution = state_.solution();
        best_ = std::move(now);
    }

    const Problem* problem_;
    const RepairTask* task_;
    Random* random_;
    State state_;
    MoveBuilder moves_;
    AdaptivePenalties penalties_;
    Neighbourhood neighbourhood_;
    IndexSet<EventIx> away_;
    Marks<EventIx> pinned_;
    Solution origin_;
    RepairResult best_;
    std::vector<FaultIx> open_;
    std::vector<EventIx> culprits_;
    Change homeward_;
    /// The penalty for each lesson that is not where it was before the repair.
    double price_ = 0;
    double temperature_ = 0;
    double wanderShare_ = 0;
    std::int64_t steps_ = 0;
    std::int64_t improvedAt_ = 0;
    bool stopped_ = false;
};

} // namespace

RepairResult repairByLocalSearch(const Problem& problem, const RepairTask& task, Random& random,
                                 std::int64_t patience) {
    return LocalRepair(problem, task, random).run(patience);
}

} // namespace orario::solvers
