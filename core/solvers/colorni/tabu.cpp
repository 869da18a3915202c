// Tabu search with relaxation, after Colorni, Dorigo and Maniezzo. Each step makes the best of a sample of moves, even
// a worsening one, and may not undo a recent one. When it stalls, broken musts become cheap for a while.

#include "core/solvers/adaptive_penalties.h"
#include "core/solvers/colorni/moves.h"
#include "core/solvers/colorni/relaxation.h"
#include "core/solvers/colorni/tabu_list.h"
#include "core/solvers/methods.h"

namespace orario::solvers {
namespace tabu {
namespace {

using namespace engine;

constexpr Setting sampleSize =
    wholeSetting("sample", {200}, {1, 100'000}, translatable("Solvers", "Moves weighed in each step"));
constexpr Setting shortestTenure = wholeSetting(
    "tenure-min", {4}, {0, 10'000}, translatable("Solvers", "Fewest steps for which a lesson may not return"));
constexpr Setting longestTenure = wholeSetting("tenure-max", {12}, {0, 10'000},
                                               translatable("Solvers", "Most steps for which a lesson may not return"));
constexpr Setting mustCost = realSetting("must-cost", {8, 1000}, {0.01, 10'000},
                                         translatable("Solvers", "First cost of a broken must, in typical wishes"));
constexpr Setting mustGrowth =
    realSetting("must-growth", {0.1, 0}, {0, 10},
                translatable("Solvers", "Share of that cost that a must gains in each step in which it stays broken"));
constexpr Setting patience = wholeSetting("patience", {3000, 500}, {1, 1e9},
                                          translatable("Solvers", "Steps without progress before a relaxation"));
constexpr Setting relaxedSteps = relaxedStepsSetting({20, 100});
constexpr Setting fadeSteps = wholeSetting("fade-steps", {500}, {1, 1e9},
                                           translatable("Solvers", "Steps after which those gains shrink by a tenth"));

class TabuSearch {
public:
    explicit TabuSearch(Worker& worker)
        : worker_(&worker),
          state_(worker.problem(), worker.start()),
          perPoint_(1 / typicalWish(worker.problem())),
          strict_(worker.problem(), worker.settings()[mustCost], perPoint_),
          relaxation_({worker.problem(), worker.settings()[relaxedCostSetting], perPoint_},
                      worker.settings().whole(relaxedSteps)),
          moves_(state_, worker),
          tabu_(worker.problem()) {}

    void run() {
        const Settings& settings = worker_->settings();
        placeFirst(state_, strict_.current(), *worker_);
        for (int stalled = 0; !moves_.isEmpty() && worker_->nextStep(state_.cost());) {
            const bool relaxed = relaxation_.nextStep();
            step(relaxed ? relaxation_.penalties() : strict_.current());
            stalled = worker_->offer(state_) || relaxed ? 0 : stalled + 1;
            if (stalled >= settings.whole(patience))
                relaxation_.begin();
            if (!relaxed)
                strict_.raise(state_.hardFaults(), settings[mustGrowth]);
            if (worker_->steps() % settings.whole(fadeSteps) == 0)
                strict_.fade();
        }
    }

private:
    void step(const Penalties& penalties) {
        const Settings& settings = worker_->settings();
        double least = std::numeric_limits<double>::infinity();
        chosen_.clear();
        for (int left = settings.whole(sampleSize); left > 0 && !worker_->interrupted(); --left) {
            const Move move = moves_.draw(penalties, least);
            const std::optional<double> weight = move.empty() ? std::nullopt : state_.weigh(move, penalties, least);
            if (!weight || *weight >= least)
                continue;
            // A forbidden move is still made if it gives the best timetable so far.
            if (tabu_.forbids(move, worker_->steps()) && state_.cost() + state_.evaluate(move) >= worker_->best())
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
    double perPoint_;
    AdaptivePenalties strict_;
    Relaxation relaxation_;
    RandomMoves moves_;
    TabuList tabu_;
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
        {sampleSize, shortestTenure, longestTenure, mustCost, mustGrowth, fadeSteps, patience, relaxedSteps,
         relaxedCostSetting, chainsSetting},
        [](Worker& worker) { TabuSearch(worker).run(); }};
}

} // namespace orario::solvers
