// The genetic algorithm of Colorni, Dorigo and Maniezzo, and with local search their memetic one. Crossover and
// mutation keep each teacher's line whole, but may make lines clash. The paper removes such clashes by its filter, and
// by charging for broken musts. With the setting for chains, a short run of Automatic's search replaces both the filter
// and the local search.

#include "core/solvers/attempt.h"
#include "core/solvers/colorni/breeding.h"
#include "core/solvers/colorni/filter.h"
#include "core/solvers/colorni/local_search.h"
#include "core/solvers/colorni/moves.h"
#include "core/solvers/greedy.h"
#include "core/solvers/methods.h"

namespace orario::solvers {
namespace genetic {
namespace {

using namespace engine;

constexpr Setting crossoverRate = crossoverSetting({0.8});
constexpr Setting hourMutation =
    chanceSetting("mutation", {0.03, 0.3}, translatable("Solvers", "Chance that a teacher's line swaps two hours"));
constexpr Setting blockMutation =
    chanceSetting("mutation-k", {0.01}, translatable("Solvers", "Chance that a line swaps two runs of hours"));
constexpr Setting dayMutation =
    chanceSetting("mutation-day", {0.01}, translatable("Solvers", "Chance that a line swaps two days"));
constexpr Setting fitnessRatio =
    realSetting("fitness-ratio", {20}, {1, 1000},
                translatable("Solvers", "How much likelier the best is to reproduce than the worst"));
constexpr Setting eliteSize =
    switchSetting("elite", {1, 0}, translatable("Solvers", "1 carries the best timetable into the next generation"));
constexpr Setting filterAbove = wholeSetting(
    "filter-above", {0}, {0, 1e6},
    translatable("Solvers", "Without chains: broken musts that a timetable may have before it is filtered"));
constexpr Setting searchMustCost =
    realSetting("search-must-cost", {3}, {0.01, 10'000},
                translatable("Solvers", "Without chains: cost of a broken must in local search, in typical wishes"));
constexpr Setting effort =
    wholeSetting("effort", {200}, {1, 1e6},
                 translatable("Solvers", "With chains: moves spent on each new timetable at first, for each lesson"));
constexpr Setting effortGrowth =
    realSetting("effort-growth", {1.2}, {1, 10},
                translatable("Solvers", "What that is multiplied by after a generation without progress"));

/// The settings whose defaults differ between the genetic and the memetic algorithm.
struct Variant {
    bool searchesLocally = false;
    Setting population;
    Setting mustCost;
};

constexpr Setting selectionCost(double inPaper) {
    return realSetting("must-cost", {20, inPaper}, {0.01, 10'000},
                       translatable("Solvers", "Cost of a broken must in selection, in typical wishes"));
}

constexpr Variant plain{false, populationSetting({8, 15}, 2), selectionCost(1000)};
constexpr Variant memetic{true, populationSetting({4, 15}, 2), selectionCost(3)};

class Evolution {
public:
    Evolution(Worker& worker, const Variant& variant)
        : worker_(&worker),
          settings_(&worker.settings()),
          random_(&worker.random()),
          variant_(&variant),
          perPoint_(1 / typicalWish(worker.problem())),
          penalties_(worker.problem(), worker.settings()[searchMustCost], perPoint_),
          state_(worker.problem(), worker.start()),
          matrix_(state_.board(), worker.random()),
          moves_(worker.settings()[effort] * worker.problem().events.size()) {}

    void run() {
        do {
            placeFirst(state_, penalties_, *worker_);
            if (!chains_ && settings_->isOn(chainsSetting))
                chains_.emplace(*worker_, state_.solution(), Attempt::Tuning{});
            population_.push_back(mature());
            state_.assign(emptySolution(state_.problem()));
        } while (std::ssize(population_) < settings_->whole(variant_->population) && !worker_->run().stopped());

        const bool canChange = !Neighbourhood(state_, *random_, {}).isEmpty();
        while (canChange && nextGeneration(*worker_, population_)) {
            constexpr double mostMoves = 1e9;
            const std::optional<Cost> before = worker_->best();
            breed();
            if (worker_->best() == before)
                moves_ = std::min(mostMoves, moves_ * (*settings_)[effortGrowth]);
        }
    }

private:
    void breed() {
        std::vector<double> costs;
        costs.reserve(population_.size());
        for (const Individual& individual : population_)
            costs.push_back((static_cast<double>(individual.cost.hard) * (*settings_)[variant_->mustCost]) +
                            (individual.cost.points() * perPoint_));
        const std::vector<double> fitness = scaledFitness(costs, (*settings_)[fitnessRatio]);

        std::vector<Individual> next;
        if (settings_->isOn(eliteSize))
            next.push_back(*std::ranges::min_element(population_, {}, &Individual::cost));
        while (next.size() < population_.size() && !worker_->interrupted()) {
            const Individual& one = population_[spinRoulette(fitness, *random_)];
            const Individual& other = population_[spinRoulette(fitness, *random_)];
            const auto [first, second] = random_->chance((*settings_)[crossoverRate])
                                             ? crossLines(one, other, matrix_)
                                             : std::pair{one.solution, other.solution};
            next.push_back(raise(first));
            if (next.size() < population_.size())
                next.push_back(raise(second));
        }
        if (next.size() == population_.size())
            population_ = std::move(next);
    }

    Individual raise(const Solution& child) {
        state_.assign(child);
        for (const LineIx line : matrix_.lines().indices())
            mutate(line);
        return mature();
    }

    void mutate(LineIx line) {
        const Problem& problem = state_.problem();
        const auto swapRuns = [&](int width) {
            const Start lesson = state_.board().spot(random_->pick(matrix_.lines()[line])).start;
            const int day = random_->below(problem.days);
            if (lesson.placed())
                state_.apply(matrix_.swapHours(line, lesson, Start::at(day, random_->below(problem.periods)), width));
        };
        if (random_->chance((*settings_)[hourMutation]))
            swapRuns(1);
        if (random_->chance((*settings_)[blockMutation]))
            swapRuns(random_->between(2, std::max(2, problem.periods - 1)));
        if (random_->chance((*settings_)[dayMutation])) {
            const int day = random_->below(problem.days);
            state_.apply(matrix_.swapDays(line, day, random_->below(problem.days)));
        }
    }

    Individual mature() {
        if (chains_) {
            const auto search = variant_->searchesLocally ? &Attempt::improve : &Attempt::mend;
            state_.assign(((*chains_).*search)(state_.solution(), std::llround(moves_)).solution);
        } else {
            if (variant_->searchesLocally)
                searchLocally(state_, matrix_, penalties_, *worker_);
            if (state_.cost().hard > settings_->whole(filterAbove))
                Filter(state_, matrix_, *worker_).applyAll();
        }
        worker_->offer(state_);
        return individualOf(state_, matrix_);
    }

    Worker* worker_;
    const Settings* settings_;
    Random* random_;
    const Variant* variant_;
    double perPoint_;
    Penalties penalties_;
    State state_;
    Matrix matrix_;
    std::optional<Attempt> chains_;
    double moves_;
    std::vector<Individual> population_;
};

std::vector<Setting> settingsOf(const Variant& variant) {
    std::vector settings{variant.population, crossoverRate,    hourMutation,  blockMutation, dayMutation,  fitnessRatio,
                         eliteSize,          variant.mustCost, chainsSetting, effort,        effortGrowth, filterAbove};
    if (variant.searchesLocally)
        settings.push_back(searchMustCost);
    return settings;
}

} // namespace
} // namespace genetic

Solver geneticSolver() {
    using namespace genetic;
    return {
        "ga",
        translatable("Solvers", "Genetic"),
        translatable(
            "Solvers",
            "Breeds a population of timetables by exchanging and mutating teachers' weeks, and repairs the clashes."),
        true,
        settingsOf(plain),
        [](Worker& worker) { Evolution(worker, plain).run(); }};
}

Solver memeticSolver() {
    using namespace genetic;
    return {"ma",
            translatable("Solvers", "Memetic"),
            translatable("Solvers", "The genetic algorithm, with each new timetable improved by local search."),
            true,
            settingsOf(memetic),
            [](Worker& worker) { Evolution(worker, memetic).run(); }};
}

} // namespace orario::solvers
