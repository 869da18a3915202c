// The default solver. One long attempt does most of the work. But some schools are solved quickly or not at all,
// depending on early choices such as a teacher's working days. So whenever that attempt stalls, a short fresh one gets
// a turn, and takes over if it does better.

#include "core/solvers/automatic/automatic.h"

#include "core/solvers/attempt.h"
#include "core/solvers/automatic/ejection_search.h"
#include "core/solvers/greedy.h"
#include "core/solvers/methods.h"
#include "core/solvers/setting_table.h"

namespace orario::solvers {
namespace automatic {
namespace {

constexpr Attempt::Tuning standard;
constexpr Setting temperature = realSetting(
    "temperature", {standard.temperature}, {0.001, 100},
    translatable("Solvers", "Temperature until the timetable is feasible; a broken must weighs 1 at first"));
constexpr Setting growth =
    realSetting("growth", {standard.growth}, {0, 100},
                translatable("Solvers", "What a must gains for every 400 steps in which it stays broken"));
constexpr Setting wishWeight =
    realSetting("wish-weight", {standard.wishWeight}, {0, 100},
                translatable("Solvers", "Weight of a typical wish until the timetable is feasible"));
constexpr Setting polishFrom =
    realSetting("polish-from", {standard.polishFrom}, {0.001, 100},
                translatable("Solvers", "Temperature at the start of each cycle of polishing, in typical wishes"));
constexpr Setting polishTo = realSetting("polish-to", {standard.polishTo}, {0.001, 100},
                                         translatable("Solvers", "Temperature at the end of each cycle"));
constexpr Setting reach = wholeSetting("reach", {standard.mix.reach}, {0, 1000},
                                       translatable("Solvers", "Most lessons that one chain pushes aside"));
constexpr Setting freshShare = realSetting(
    "fresh-starts", {0.5}, {0, 10},
    translatable("Solvers", "Effort for fresh starts while the search is stalled, relative to the search itself"));

constexpr double firstTurnStepsPerEvent = 1500;
constexpr double turnGrowth = 1.08;
/// Once there is a feasible timetable, a fresh start seldom catches up, so it gets a turn less often.
constexpr int stallsBeforeFreshPolish = 3;

void searchAutomatically(Worker& worker) {
    const Settings& settings = worker.settings();
    const Attempt::Tuning tuning{settings[temperature], settings[growth],   settings[wishWeight],
                                 settings[polishFrom],  settings[polishTo], {.reach = settings.whole(reach)}};
    const engine::Solution start = suitsEjectionSearch(worker.problem()) ? searchByEjection(worker) : worker.start();
    if (worker.best() && worker.run().stopped())
        return;
    auto lead = std::make_unique<Attempt>(worker, start, tuning);
    int stalls = 0;
    for (double turn = firstTurnStepsPerEvent;;) {
        const engine::Cost before = lead->best();
        if (!lead->advance(turn))
            return;
        stalls = lead->best() < before ? 0 : stalls + 1;
        if (settings[freshShare] == 0 || stalls < (before.feasible() ? stallsBeforeFreshPolish : 1))
            continue;

        // Schools differ in the temperature and the focus that suit them.
        Attempt::Tuning varied = tuning;
        const double factor = 0.3 + worker.random().fraction();
        varied.temperature *= factor;
        varied.growth *= factor;
        varied.mix.hardFocus += 0.3 * worker.random().fraction();
        auto fresh = std::make_unique<Attempt>(
            worker, before.feasible() ? emptySolution(worker.problem()) : lead->soundParts(), varied);
        if (!fresh->advance(turn * settings[freshShare] * stalls))
            return;
        if (fresh->best() < lead->best())
            lead = std::move(fresh);
        stalls = 0;
        turn *= turnGrowth;
    }
}

} // namespace
} // namespace automatic

Member seekFeasible(const Task& task, Limits limits) {
    limits.target = {0, std::numeric_limits<std::int64_t>::max()};
    Run run(limits);
    Worker worker(task, run, 0);
    automatic::searchAutomatically(worker);
    // The best is never empty: the search offers its first timetable even if it has no time at all.
    return {run.best(), worker.best().value_or(engine::oneHard)};
}

Solver automaticSolver() {
    using namespace automatic;
    return {"auto",
            translatable("Solvers", "Automatic"),
            translatable(
                "Solvers",
                "Kempe chains under rule weights that adapt to what is hard. The best choice for nearly every school."),
            false,
            {temperature, growth, wishWeight, polishFrom, polishTo, reach, freshShare},
            searchAutomatically,
            false};
}

} // namespace orario::solvers
