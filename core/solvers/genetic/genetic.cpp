// The genetic algorithm of Colorni, Dorigo and Maniezzo, and with local search their memetic one. Crossover and
// mutation keep each teacher's line whole but may make lines clash; the filter and the cost of broken musts see to
// that.

#include "core/solvers/genetic/breeding.h"
#include "core/solvers/genetic/improver.h"
#include "core/solvers/greedy.h"
#include "core/solvers/methods.h"
#include "core/solvers/neighbourhood.h"

namespace orario::solvers {
namespace genetic {
namespace {

using namespace engine;
using enum Setting::Type;

constexpr Setting populationSize{
    "population", Whole, 15, 2, 1000, translatable("Solvers", "Timetables in the population")};
constexpr Setting crossoverRate{"crossover", Real, 0.8, 0, 1, translatable("Solvers", "Chance that a pair is crossed")};
constexpr Setting hourMutation{
    "mutation", Real, 0.1, 0, 1, translatable("Solvers", "Chance that a teacher's line swaps two hours")};
constexpr Setting blockMutation{
    "mutation-k", Real, 0.01, 0, 1, translatable("Solvers", "Chance that a line swaps two runs of hours")};
constexpr Setting dayMutation{
    "mutation-day", Real, 0.01, 0, 1, translatable("Solvers", "Chance that a line swaps two days")};
constexpr Setting fitnessRatio{"fitness-ratio",
                               Real,
                               20,
                               1,
                               1000,
                               translatable("Solvers", "How much likelier the best is to reproduce than the worst")};
constexpr Setting eliteSize{
    "elite", Whole, 1, 0, 1, translatable("Solvers", "1 carries the best timetable into the next generation")};
constexpr Setting mustCost{
    "must-cost", Real,   20,
    0.01,        10'000, translatable("Solvers", "Cost of a broken must in selection, in typical wishes")};
constexpr Setting searchMustCost{"search-must-cost",
                                 Real,
                                 3,
                                 0.01,
                                 10'000,
                                 translatable("Solvers", "Cost of a broken must in local search, in typical wishes")};

class Evolution {
public:
    Evolution(Worker& worker, bool withLocalSearch)
        : worker_(&worker),
          settings_(&worker.settings()),
          random_(&worker.random()),
          withLocalSearch_(withLocalSearch),
          perPoint_(1 / typicalWish(worker.problem())),
          penalties_(worker.problem(), worker.settings()[searchMustCost], perPoint_),
          state_(worker.problem(), worker.start()),
          matrix_(state_.board(), worker.random()),
          improver_(state_, matrix_, worker) {}

    void run() {
        do {
            placeGreedily(state_, penalties_, *random_);
            worker_->offer(state_);
            population_.push_back(mature());
            state_.assign(emptySolution(state_.problem()));
        } while (std::ssize(population_) < settings_->whole(populationSize) && !worker_->run().stopped());

        const bool canChange = !Neighbourhood(state_, *random_, {}).isEmpty();
        while (canChange && worker_->nextStep(meanCost()))
            breed();
    }

private:
    void breed() {
        std::vector<double> costs;
        costs.reserve(population_.size());
        for (const Individual& individual : population_)
            costs.push_back((static_cast<double>(individual.cost.hard) * (*settings_)[mustCost]) +
                            (individual.cost.points() * perPoint_));
        const std::vector<double> fitness = scaledFitness(costs, (*settings_)[fitnessRatio]);

        std::vector<Individual> next;
        if (settings_->whole(eliteSize) > 0)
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
        if (withLocalSearch_)
            improver_.searchLocally(penalties_);
        improver_.filter();
        worker_->offer(state_);
        return individualOf(state_, matrix_);
    }

    [[nodiscard]] Cost meanCost() const {
        Cost total;
        for (const Individual& individual : population_)
            total += individual.cost;
        const auto size = std::ssize(population_);
        return {(total.hard + size - 1) / size, total.soft / size};
    }

    Worker* worker_;
    const Settings* settings_;
    Random* random_;
    bool withLocalSearch_;
    double perPoint_;
    Penalties penalties_;
    State state_;
    Matrix matrix_;
    Improver improver_;
    std::vector<Individual> population_;
};

std::vector<Setting> sharedSettings() {
    return {populationSize, crossoverRate, hourMutation, blockMutation, dayMutation, fitnessRatio, eliteSize, mustCost};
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
        sharedSettings(),
        [](Worker& worker) { Evolution(worker, false).run(); }};
}

Solver memeticSolver() {
    using namespace genetic;
    std::vector<Setting> settings = sharedSettings();
    settings.push_back(searchMustCost);
    return {"ma",
            translatable("Solvers", "Memetic"),
            translatable("Solvers", "The genetic algorithm, with each new timetable improved by local search."),
            true,
            settings,
            [](Worker& worker) { Evolution(worker, true).run(); }};
}

} // namespace orario::solvers
