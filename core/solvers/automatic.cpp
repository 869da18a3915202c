#include "core/solvers/adaptive_penalties.h"
#include "core/solvers/greedy.h"
#include "core/solvers/neighbourhood.h"
#include "core/solvers/registry.h"

namespace orario::solvers {
namespace automatic {
namespace {

using namespace engine;
using enum Setting::Type;

constexpr Setting temperature{"T", Real, 0.15, 0, 100, ""};
constexpr Setting soft{"soft", Real, 0.3, 0, 100, ""};
constexpr Setting round{"round", Whole, 200, 1, 1e9, ""};
constexpr Setting gain{"gain", Real, 0.1, 0, 100, ""};
constexpr Setting softGain{"sgain", Real, 0.1, 0, 100, ""};
constexpr Setting softGainInfeasible{"sgaini", Real, 0, 0, 100, ""};
constexpr Setting fadeRounds{"fade", Whole, 2000, 1, 1e9, ""};
constexpr Setting hardFocus{"hf", Real, 0.5, 0, 1, ""};
constexpr Setting softFocus{"sf", Real, 0.3, 0, 1, ""};
constexpr Setting chainShare{"chain", Real, 0.75, 0, 1, ""};
constexpr Setting reach{"reach", Whole, 12, 0, 1000, ""};

void searchAutomatically(Worker& worker) {
    const Settings& settings = worker.settings();
    Random& random = worker.random();
    State state(worker.problem(), worker.start());
    AdaptivePenalties penalties(worker.problem(), 1, settings[soft] / typicalWish(worker.problem()));
    placeGreedily(state, penalties.current(), random);
    worker.offer(state);
    Neighbourhood neighbourhood(
        state, random, {settings[hardFocus], settings[softFocus], settings[chainShare], settings.whole(reach)});
    if (neighbourhood.isEmpty())
        return;
    const double heat = settings[temperature];
    const int roundSteps = settings.whole(round);
    const double g = settings[gain], sg = settings[softGain], sgi = settings[softGainInfeasible];
    const int fr = settings.whole(fadeRounds);
    for (int rounds = 1;; ++rounds) {
        bool wasFeasible = false;
        for (int step = 0; step < roundSteps; ++step) {
            if (!worker.nextStep(state.cost()))
                return;
            const Move move = neighbourhood.drawMove(neighbourhood.drawEvent());
            if (!move.empty() && state.tryApply(move, penalties.current(), -heat * std::log(random.fraction())))
                worker.offer(state);
            wasFeasible |= state.cost().feasible();
        }
        penalties.raise(state.hardFaults(), g, 1e6);
        if (wasFeasible || sgi > 0)
            penalties.raise(state.softFaults(), wasFeasible ? sg : sgi, 1e6);
        if (rounds % fr == 0)
            penalties.fade(0.9);
    }
}

} // namespace
} // namespace automatic

Solver automaticSolver() {
    using namespace automatic;
    return {"auto",
            translatable("Solvers", "Automatic"),
            translatable(
                "Solvers",
                "Kempe chains under rule weights that adapt to what is hard. The best choice for nearly every school."),
            false,
            {temperature, soft, round, gain, softGain, softGainInfeasible, fadeRounds, hardFocus, softFocus, chainShare,
             reach},
            searchAutomatically};
}

} // namespace orario::solvers
