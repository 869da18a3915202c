// Tabu search with relaxation, after Colorni, Dorigo and Maniezzo. Each step makes the best of a sample of moves, even
// a worsening one, and may not undo a recent one. When it stalls, broken musts become cheap for a while, so that it can
// cross infeasible ground to a better region.

#include "core/solvers/adaptive_penalties.h"
#include "core/solvers/greedy.h"
#include "core/solvers/methods.h"
#include "core/solvers/neighbourhood.h"
#include "core/solvers/tabu_list.h"

namespace orario::solvers {
namespace tabu {
namespace {

using namespace engine;
using enum Setting::Type;

constexpr Setting sampleSize{"sample", Whole, 200, 1, 100'000, translatable("Solvers", "Moves weighed in each step")};
constexpr Setting shortestTenure{
    "tenure-min", Whole, 4, 0, 10'000, translatable("Solvers", "Fewest steps for which a lesson may not return")};
constexpr Setting longestTenure{
    "tenure-max", Whole, 12, 0, 10'000, translatable("Solvers", "Most steps for which a lesson may not return")};
constexpr Setting mustCost{
    "must-cost", Real, 4, 0.01, 10'000, translatable("Solvers", "First cost of a broken must, in typical wishes")};
constexpr Setting mustGrowth{
    "must-growth",
    Real,
    0.1,
    0,
    10,
    translatable("Solvers", "Share of that cost that a must gains in each step in which it stays broken")};
constexpr Setting patience{"patience", Whole, 3000,
                           1,          1e9,   translatable("Solvers", "Steps without progress before a relaxation")};
constexpr Setting relaxedSteps{
    "relaxed-steps", Whole, 20, 0, 1e9, translatable("Solvers", "Length of a relaxation; 0 for none")};
constexpr Setting relaxedCost{
    "relaxed-cost", Real,   0.5,
    0.01,           10'000, translatable("Solvers", "Cost of a broken must during a relaxation, in typical wishes")};

constexpr int stepsPerFade = 500;

class TabuSearch {
public:
    explicit TabuSearch(Worker& worker)
        : worker_(&worker),
          state_(worker.problem(), worker.start()),
          strict_(worker.problem(), worker.settings()[mustCost], 1 / typicalWish(worker.problem())),
          relaxed_(worker.problem(), worker.settings()[relaxedCost], 1 / typicalWish(worker.problem())),
          neighbourhood_(state_, worker.random(), {}),
          tabu_(worker.problem()) {}

    void run() {
        const Settings& settings = worker_->settings();
        placeGreedily(state_, strict_.current(), worker_->random());
        worker_->offer(state_);
        best_ = state_.cost();
        for (int stalled = 0; !neighbourhood_.isEmpty() && worker_->nextStep(state_.cost());) {
            const bool relaxing = stalled >= settings.whole(patience) && settings.whole(relaxedSteps) > 0;
            step(relaxing ? relaxed_ : strict_.current());
            const bool improved = worker_->offer(state_);
            best_ = std::min(best_, state_.cost());
            stalled =
                improved || stalled + 1 >= settings.whole(patience) + settings.whole(relaxedSteps) ? 0 : stalled + 1;
            if (!relaxing)
                strict_.raise(state_.hardFaults(), settings[mustGrowth]);
            if (worker_->steps() % stepsPerFade == 0)
                strict_.fade();
        }
    }

private:
    void step(const Penalties& penalties) {
        const Settings& settings = worker_->settings();
        double least = std::numeric_limits<double>::infinity();
        chosen_.clear();
        for (int left = settings.whole(sampleSize); left > 0 && !worker_->interrupted(); --left) {
            const Move move = neighbourhood_.draw(penalties, least);
            const std::optional<double> weight = move.empty() ? std::nullopt : state_.weigh(move, penalties, least);
            if (!weight || *weight >= least)
                continue;
            // A forbidden move is still made if it gives the best timetable so far.
            if (tabu_.forbids(move, worker_->steps()) && state_.cost() + state_.evaluate(move) >= best_)
                continue;
            least = *weight;
            chosen_.assign(move.begin(), move.end());
        }
        const int shortest = settings.whole(shortestTenure);
        const int tenure = worker_->random().between(shortest, std::max(shortest, settings.whole(longestTenure)));
        tabu_.forbidUndoing(chosen_, state_.solution(), worker_->steps() + tenure);
        state_.apply(chosen_);
    }

    Worker* worker_;
    State state_;
    AdaptivePenalties strict_;
    Penalties relaxed_;
    Neighbourhood neighbourhood_;
    TabuList tabu_;
    Cost best_;
    std::vector<Change> chosen_;
};

} // namespace
} // namespace tabu

Solver tabuSolver() {
    using namespace tabu;
    return {
        "ts",
        translatable("Solvers", "Tabu search"),
        translatable(
            "Solvers",
            "Always makes the best move in sight, never undoes a recent one, and relaxes the musts when it is stuck."),
        false,
        {sampleSize, shortestTenure, longestTenure, mustCost, mustGrowth, patience, relaxedSteps, relaxedCost},
        [](Worker& worker) { TabuSearch(worker).run(); }};
}

} // namespace orario::solvers
