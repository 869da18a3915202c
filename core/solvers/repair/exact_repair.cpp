// Iterative deepening on the number of lessons moved. An open fault can only be mended by moving one of the events that
// its term watches, so branching on those misses nothing.

#include "core/engine/watched_events.h"
#include "core/solvers/repair/repair_search.h"

namespace orario::solvers {
namespace {

using namespace engine;

class ExactSearch {
public:
    ExactSearch(const Problem& problem, const RepairTask& task, std::int64_t tries)
        : problem_(&problem),
          task_(&task),
          state_(problem, task.home),
          watched_(watchedEvents(problem)),
          settled_(problem.events.size(), 0),
          claimed_(problem.events.size()),
          triesLeft_(tries) {
        for (const EventIx index : problem.events.indices()) {
            const Event& event = problem.events[index];
            // Suites are left to the local search.
            if (event.owner.valid() || !event.companions.empty())
                settled_[index] = 1;
        }
        for (const EventIx event : task.pinned)
            settled_[event] = 1;
    }

    std::optional<RepairResult> run(int bound) {
        for (depth_ = 0; depth_ < bound && !best_ && triesLeft_ > 0; ++depth_)
            search(depth_);
        return std::move(best_);
    }

private:
    void collectMenders(FaultIx fault, std::vector<EventIx>& events) const {
        if (problem_->isClash(fault)) {
            state_.blame(fault, events);
        } else {
            events = watched_[Problem::termOf(fault)];
            ResourceIx last;
            for (const RowIx row : problem_->terms[Problem::termOf(fault)].watchedRows)
                if (const ResourceIx resource = problem_->resourceOf(row); std::exchange(last, resource) != resource)
                    events.insert(events.end(), problem_->resources[resource].users.begin(),
                                  problem_->resources[resource].users.end());
        }
        std::erase_if(events, [&](EventIx event) { return settled_[event] != 0; });
    }

    /// The shortest list of events of which one must move. Empty if the faults cannot be mended in `left` more moves.
    std::vector<EventIx> branchingEvents(int left) {
        std::vector<EventIx> fewest;
        int needed = 0;
        claimed_.clear();
        for (const FaultIx fault : state_.hardFaults()) {
            if (task_->excessOf(fault, state_) == 0)
                continue;
            collectMenders(fault, menders_);
            // A lower bound on the moves needed: one for each fault that shares no candidate event with an earlier one.
            if (std::ranges::none_of(menders_, [&](EventIx event) { return claimed_.has(event); })) {
                std::ranges::for_each(menders_, [&](EventIx event) { claimed_.mark(event); });
                ++needed;
            }
            if (menders_.empty() || needed > left)
                return {};
            if (fewest.empty() || menders_.size() < fewest.size())
                fewest = menders_;
        }
        return fewest;
    }

    [[nodiscard]] std::ptrdiff_t roomChanges(const Solution& solution) const {
        std::ptrdiff_t changes = 0;
        for (const EventIx event : solution.indices())
            changes += solution[event].room != task_->home[event].room ? 1 : 0;
        return changes;
    }

    void search(int left) {
        if (task_->openAmount(state_) == 0) {
            if (!best_ || std::pair(state_.cost(), roomChanges(state_.solution())) <
                              std::pair(best_->cost, roomChanges(best_->solution)))
                best_ = {state_.solution(), 0, depth_ - left, state_.cost()};
            return;
        }
        if (left == 0)
            return;
        std::vector<EventIx> tried;
        for (const EventIx event : branchingEvents(left)) {
            // The later branches leave this event where it is, since this one covers every repair that moves it.
            if (std::exchange(settled_[event], 1) == 0) {
                tried.push_back(event);
                tryEverySpot(event, left);
            }
        }
        for (const EventIx event : tried)
            settled_[event] = 0;
    }

    void tryEverySpot(EventIx index, int left) {
        const Event& event = problem_->events[index];
        const Change back{index, task_->home[index]};
        for (int teacher = 0; teacher < std::max(1, static_cast<int>(event.teacherOptions.size())); ++teacher) {
            for (const Start start : event.starts) {
                for (const RoomOption& option : event.rooms) {
                    const Change change{index, {start, option.room, teacher}};
                    if (--triesLeft_ <= 0 || task_->interrupted())
                        triesLeft_ = 0;
                    else if (change.to != back.to && !task_->bars(change)) {
                        state_.apply({&change, 1});
                        search(left - 1);
                    }
                }
            }
        }
        state_.apply({&back, 1});
    }

    const Problem* problem_;
    const RepairTask* task_;
    State state_;
    Table<TermIx, std::vector<EventIx>> watched_;
    Table<EventIx, char> settled_;
    Marks<EventIx> claimed_;
    std::vector<EventIx> menders_;
    std::optional<RepairResult> best_;
    std::int64_t triesLeft_;
    int depth_ = 0;
};

} // namespace

std::optional<RepairResult> repairExactly(const Problem& problem, const RepairTask& task, int bound,
                                          std::int64_t tries) {
    return ExactSearch(problem, task, tries).run(bound);
}

} // namespace orario::solvers
