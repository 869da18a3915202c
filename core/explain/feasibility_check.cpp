#include "core/explain/feasibility_check.h"

#include "core/engine/state.h"
#include "core/explain/describing.h"
#include "core/model/lists.h"
#include "core/solvers/automatic/automatic.h"
#include "core/solvers/greedy.h"

#include <QDeadlineTimer>

namespace orario::explain {
namespace {

QDeadlineTimer deadlineIn(double seconds) {
    return QDeadlineTimer(std::llround(std::max(0.0, seconds) * 1000));
}

} // namespace

GiveUp after(double seconds, GiveUp sooner) {
    return [deadline = deadlineIn(seconds), other = std::move(sooner)] { return deadline.hasExpired() || other(); };
}

FeasibilityCheck::FeasibilityCheck(const School& school, GiveUp cancelled)
    : model_(school), cancelled_(std::move(cancelled)) {}

void FeasibilityCheck::settle(std::vector<Proof> proofs) {
    proofs_ = std::move(proofs);
    if (!proofs_.empty())
        possible_ = false;
}

void FeasibilityCheck::count() {
    if (isSettled())
        return;
    if (engine::State(model_.problem(), model_.compilation().current).cost().feasible())
        possible_ = true;
    else
        settle(proveByCounting(model_, cancelled_));
}

void FeasibilityCheck::recheck(const std::vector<Finding>& earlier, double seconds) {
    if (isSettled())
        return;
    std::vector<EventGroup> suspects;
    for (const Finding& finding : earlier) {
        const std::vector<LessonId> lessons = sortedSet(finding.lessons);
        EventGroup& events = suspects.emplace_back();
        for (const EventIx event : model_.problem().events.indices())
            if (std::ranges::binary_search(lessons, model_.compilation().lessons[event]))
                events.push_back(event);
    }
    settle(prover_.tryEach(suspects, DemandModel::Reach::AnyEvent, after(seconds, cancelled_)));
}

void FeasibilityCheck::learnFrom(const engine::Solution& attempt) {
    if (isSettled() || attempt.size() != model_.problem().events.size())
        return;
    if (engine::State(model_.problem(), attempt).cost().feasible())
        possible_ = true;
    else
        failures_.add(attempt);
}

void FeasibilityCheck::prove(double seconds) {
    if (isSettled())
        return;
    Verdict verdict = prover_.decide(failures_.suspects(), after(seconds, cancelled_));
    settle(std::move(verdict.proofs));
    if (verdict.answer == Answer::Possible)
        possible_ = true;
}

void FeasibilityCheck::search(double seconds) {
    // The first search starts from the school's timetable, which may be nearly right. The later ones start empty, so
    // that they do not all inherit its faults.
    const solvers::Task task{.problem = &model_.problem(),
                             .start = searches_ == 0 ? model_.compilation().current
                                                     : solvers::emptySolution(model_.problem()),
                             .seed = ++searches_,
                             .abandoned = cancelled_};
    learnFrom(solvers::seekFeasible(task, {.seconds = seconds}).solution);
}

void FeasibilityCheck::investigate(double seconds, const std::function<void()>& report) {
    constexpr double firstTurn = 0.15;
    constexpr double growth = 1.7;
    const QDeadlineTimer deadline = deadlineIn(seconds);
    const auto upTo = [&](double wanted) {
        return std::min(wanted, static_cast<double>(deadline.remainingTime()) / 1000);
    };
    double turn = firstTurn;
    while (!isSettled() && !deadline.hasExpired() && !cancelled_()) {
        search(upTo(turn));
        prove(upTo(turn * 2 / 3));
        report();
        turn *= growth;
    }
}

void FeasibilityCheck::minimise(double seconds) {
    explain::minimise(model_, proofs_, after(seconds, cancelled_));
    // With time of its own, since one stubborn proof can use up all of the above.
    constexpr double secondsToTrace = 0.5;
    const GiveUp giveUp = after(secondsToTrace, cancelled_);
    for (Proof& proof : proofs_)
        if (!proof.clashes && !giveUp())
            proof.clashes = clashesBehind(model_, proof.demands, giveUp);
}

Explanation FeasibilityCheck::explanation() const {
    Explanation result{.possible = possible_};
    for (const Proof& proof : proofs_)
        result.causes.push_back(findingOf(proof, model_));
    if (!isSettled())
        result.ranking = failures_.ranking();
    return result;
}

} // namespace orario::explain
