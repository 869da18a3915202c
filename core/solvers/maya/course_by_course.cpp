// The method of Rodríguez Maya and others. The courses are settled one after the other, each by a small evolution of
// its own, with the earlier ones in place.

#include "core/solvers/maya/course_code.h"
#include "core/solvers/methods.h"
#include "core/solvers/population.h"
#include "core/solvers/setting_table.h"

namespace orario::solvers {
namespace maya {
namespace {

using namespace engine;

constexpr Setting populationSize =
    wholeSetting("population", {20, 100}, {4, 1000}, translatable("Solvers", "Candidates for each course"));
constexpr Setting generations =
    wholeSetting("generations", {20, 500}, {1, 1e6}, translatable("Solvers", "Generations for each course"));
constexpr Setting passes =
    wholeSetting("passes", {0, 1}, {0, 1e6},
                 translatable("Solvers", "Times that every course is settled; 0 for as long as the run lasts"));
constexpr Setting crossoverRate = crossoverSetting({1});
constexpr Setting mutationRate =
    chanceSetting("mutation", {0.2, 0}, translatable("Solvers", "Chance that a gene is drawn afresh"));
constexpr Setting tournamentSize = wholeSetting(
    "tournament", {4, 10}, {1, 1000}, translatable("Solvers", "Candidates of which the best becomes a parent"));
constexpr Setting differenceScale =
    realSetting("f", {0.8}, {0, 2}, translatable("Solvers", "Scale of the difference between two candidates"));
constexpr Setting geneCrossover =
    chanceSetting("cr", {0.2, 0.8}, translatable("Solvers", "Chance that a gene comes from the mutant"));

class CourseOptimiser {
public:
    using Breed = void (CourseOptimiser::*)();

    explicit CourseOptimiser(Worker& worker)
        : worker_(&worker),
          settings_(&worker.settings()),
          random_(&worker.random()),
          state_(worker.problem(), worker.start()),
          draft_(state_.board()),
          rooms_(draft_, worker.random(), RoomPolicy::Steady) {}

    void run(Breed breed) {
        worker_->offer(state_);
        const std::vector<CourseCode> courses = CourseCode::allOf(worker_->problem());
        const int lastPass = isSettledAtOnce() ? 1 : settings_->whole(passes);
        const std::int64_t lastStep = std::ssize(courses) * lastPass;
        while ((lastPass == 0 || worker_->steps() < lastStep) && worker_->nextStep(state_.cost())) {
            settle(courses[static_cast<std::size_t>(worker_->steps() - 1) % courses.size()], breed);
            // Not during the first pass: a half-empty timetable could cost less than a whole one with a few clashes.
            if (worker_->steps() >= std::ssize(courses))
                worker_->offer(state_);
        }
        worker_->offer(state_);
    }

    void breedByCrossover() {
        const auto parent = [&]() -> const Genes& {
            return population_[holdTournament(costs_, settings_->whole(tournamentSize), *random_)];
        };
        std::vector<Genes> children;
        while (children.size() < population_.size()) {
            const Genes& one = parent();
            children.push_back(random_->chance((*settings_)[crossoverRate]) ? blend(one, parent(), *random_) : one);
            mutateGenes(children.back(), (*settings_)[mutationRate], *random_);
        }
        adopt(std::move(children));
    }

    void breedByDifference() {
        const Differential rates{(*settings_)[differenceScale], (*settings_)[geneCrossover]};
        const std::vector<Genes> parents = population_;
        for (std::size_t target = 0; target < parents.size(); ++target) {
            Genes trial = differentialTrial(parents, target, rates, *random_);
            if (const Cost cost = evaluate(trial); cost <= costs_[target]) {
                population_[target] = std::move(trial);
                costs_[target] = cost;
            }
        }
    }

private:
    /// True if no lesson has a choice of start, room or teacher, so that one pass is enough.
    [[nodiscard]] bool isSettledAtOnce() const {
        return std::ranges::all_of(worker_->problem().events, [](const Event& event) {
            return event.starts.empty() ||
                   (event.starts.size() == 1 && event.rooms.size() == 1 && event.teacherOptions.size() <= 1);
        });
    }

    void settle(const CourseCode& course, Breed breed) {
        course_ = &course;
        least_.reset();
        std::vector<Genes> first(static_cast<std::size_t>(settings_->whole(populationSize)));
        std::ranges::generate(first, [&] { return randomGenes(course.geneCount(), *random_); });
        adopt(std::move(first));
        for (int left = settings_->whole(generations); left > 0 && !worker_->run().stopped(); --left)
            (this->*breed)();
        const auto isAstray = [&](const Change& change) {
            const Event& event = state_.problem().events[change.event];
            return !event.owner.valid() && !event.allows(state_.board().spot(change.event).start);
        };
        // A course that is already placed moves only if the cost does not rise.
        if (*least_ <= Cost{} || std::ranges::any_of(best_, isAstray))
            state_.apply(best_);
    }

    void adopt(std::vector<Genes> population) {
        population_ = std::move(population);
        costs_.clear();
        for (const Genes& genes : population_)
            costs_.push_back(evaluate(genes));
    }

    Cost evaluate(const Genes& genes) {
        worker_->interrupted();
        course_->decode(genes, draft_, rooms_);
        const Cost change = state_.evaluate(draft_.move());
        if (!least_ || change < *least_) {
            least_ = change;
            best_.assign(draft_.move().begin(), draft_.move().end());
        }
        return change;
    }

    Worker* worker_;
    const Settings* settings_;
    Random* random_;
    State state_;
    Draft draft_;
    RoomFinder rooms_;
    const CourseCode* course_ = nullptr;
    std::vector<Genes> population_;
    std::vector<Cost> costs_;
    std::optional<Cost> least_;
    std::vector<Change> best_;
};

} // namespace
} // namespace maya

Solver realCodedSolver() {
    using namespace maya;
    return {
        "rcga",
        translatable("Solvers", "Real-coded genetic"),
        translatable("Solvers", "Settles one course after the other, breeding its teacher, room and times as numbers."),
        false,
        {populationSize, generations, passes, crossoverRate, mutationRate, tournamentSize},
        [](Worker& worker) { CourseOptimiser(worker).run(&CourseOptimiser::breedByCrossover); }};
}

Solver differentialSolver() {
    using namespace maya;
    return {
        "de",
        translatable("Solvers", "Differential evolution"),
        translatable("Solvers",
                     "Settles one course after the other, moving each candidate by the difference between two others."),
        false,
        {populationSize, generations, passes, differenceScale, geneCrossover},
        [](Worker& worker) { CourseOptimiser(worker).run(&CourseOptimiser::breedByDifference); }};
}

} // namespace orario::solvers
