#include "core/solvers/greedy.h"

#include "core/solvers/neighbourhood.h"

#include <functional>
#include <limits>

namespace orario::solvers {
namespace {

using namespace engine;

/// More starts than this are not weighed for one lesson: the search that follows makes better use of the time.
constexpr std::size_t startsWeighed = 24;

bool isSearchable(const Event& event, const Spot& spot) {
    return event.allows(spot.start) &&
           std::ranges::find(event.rooms, spot.room, &RoomOption::room) != event.rooms.end();
}

void liftUnsearchable(State& state) {
    Solution solution = state.solution();
    for (const EventIx index : solution.indices()) {
        const Event& event = state.problem().events[index];
        if (event.owner.valid() ? !solution[event.owner].start.placed() : !isSearchable(event, solution[index]))
            solution[index].start = {};
    }
    state.assign(solution);
}

/// Lessons with few starts come first, then long ones with many busy attendees.
std::vector<EventIx> hardestFirst(const Problem& problem, Random& random) {
    Table<ResourceIx, int> load(problem.resources.size());
    for (const Event& event : problem.events)
        for (const ResourceIx resource : event.resources)
            load[resource] += event.length;
    std::vector<std::pair<double, EventIx>> ranked;
    for (const EventIx index : problem.events.indices()) {
        const Event& event = problem.events[index];
        double demand = 1;
        for (const ResourceIx resource : event.resources)
            demand += load[resource];
        demand *= static_cast<double>(event.length) * static_cast<double>(event.links.size() + 1) *
                  (1 + (random.fraction() / 4));
        if (!event.starts.empty())
            ranked.emplace_back(static_cast<double>(event.starts.size() - 1) / demand, index);
    }
    std::ranges::sort(ranked);
    std::vector<EventIx> order;
    order.reserve(ranked.size());
    for (const auto& [ease, event] : ranked)
        order.push_back(event);
    return order;
}

class Placer {
public:
    Placer(State& state, const Penalties& penalties, Random& random)
        : state_(&state), penalties_(&penalties), random_(&random), moves_(state.board(), random) {}

    void place(EventIx event) {
        pickTeacher(*state_, moves_, event, *random_);
        double least = std::numeric_limits<double>::infinity();
        for (const Start start : promisingStarts(event)) {
            const Move move = moves_.chain(event, start, 0);
            if (const std::optional<double> weight = state_->weigh(move, *penalties_, least);
                weight && *weight < least) {
                least = *weight;
                best_.assign(move.begin(), move.end());
            }
        }
        state_->apply(best_);
    }

private:
    const std::vector<Start>& promisingStarts(EventIx index) {
        const Event& event = state_->problem().events[index];
        starts_ = event.starts;
        random_->shuffle(starts_);
        const auto isFree = [&](Start start) { return isFreeAt(state_->board(), index, start); };
        if (std::ranges::any_of(starts_, isFree))
            std::erase_if(starts_, std::not_fn(isFree));
        starts_.resize(std::min(starts_.size(), startsWeighed));
        return starts_;
    }

    State* state_;
    const Penalties* penalties_;
    Random* random_;
    MoveBuilder moves_;
    std::vector<Start> starts_;
    std::vector<Change> best_;
};

} // namespace

void pickTeacher(State& state, MoveBuilder& moves, EventIx index, Random& random) {
    const Board& board = state.board();
    const Event& event = board.problem().events[index];
    if (event.teacherOptions.empty())
        return;
    std::pair<double, int> best{std::numeric_limits<double>::infinity(), 0};
    for (int option = 0; const std::vector<ResourceIx>& teacher : event.teacherOptions) {
        double busy = random.fraction();
        for (int day = 0; day < board.problem().days; ++day)
            busy += periodCount(board.busy(teacher.front(), day));
        best = std::min(best, {busy, option++});
    }
    for (const EventIx sibling : event.sameTeacher)
        if (board.spot(sibling).start.placed())
            best.second = board.spot(sibling).teacher;
    state.apply(moves.changeTeacher(index, best.second));
}

bool isFreeAt(const Board& board, EventIx event, Start start) {
    return (board.blockedPeriods(event, start.day) & periodRun(start.period, board.problem().events[event].length)) ==
           0;
}

Solution emptySolution(const Problem& problem) {
    return Solution(problem.events.size());
}

void placeGreedily(State& state, const Penalties& penalties, Random& random) {
    liftUnsearchable(state);
    Placer placer(state, penalties, random);
    for (const EventIx event : hardestFirst(state.problem(), random))
        if (!state.board().spot(event).start.placed())
            placer.place(event);
}

Solution greedySolution(Worker& worker) {
    State state(worker.problem(), worker.start());
    placeGreedily(state, Penalties(worker.problem(), 1, earlyWishWeight / typicalWish(worker.problem())),
                  worker.random());
    return state.solution();
}

void placeAtRandom(State& state, Random& random) {
    liftUnsearchable(state);
    MoveBuilder moves(state.board(), random);
    for (const EventIx index : hardestFirst(state.problem(), random)) {
        if (state.board().spot(index).start.placed())
            continue;
        const Event& event = state.problem().events[index];
        pickTeacher(state, moves, index, random);
        std::vector<Start> starts = event.starts;
        random.shuffle(starts);
        const auto found = std::ranges::find_if(starts, [&](Start start) {
            return !event.line.valid() ||
                   (state.board().busy(event.line, start.day) & periodRun(start.period, event.length)) == 0;
        });
        state.apply(moves.chain(index, found == starts.end() ? starts.front() : *found, 0));
    }
}

} // namespace orario::solvers
