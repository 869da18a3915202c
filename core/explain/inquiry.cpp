#include "core/explain/inquiry.h"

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

Inquiry::Inquiry(const School& school, GiveUp cancelled) : premises_(school), cancelled_(std::move(cancelled)) {}

void Inquiry::settle(std::vector<Proof> proofs) {
    proofs_ = std::move(proofs);
    if (!proofs_.empty())
        possible_ = false;
}

void Inquiry::count() {
    if (isSettled())
        return;
    if (engine::State(premises_.problem(), premises_.compilation().current).cost().feasible())
        possible_ = true;
    else
        settle(proveByCounting(premises_, cancelled_));
}

void Inquiry::recheck(const std::vector<Finding>& earlier, double seconds) {
    if (isSettled())
        return;
    std::vector<EventGroup> suspects;
    for (const Finding& finding : earlier) {
        const std::vector<LessonId> lessons = sortedSet(finding.lessons);
        EventGroup& events = suspects.emplace_back();
        for (const EventIx event : premises_.problem().events.indices())
            if (std::ranges::binary_search(lessons, premises_.compilation().lessons[event]))
                events.push_back(event);
    }
    settle(prover_.tryEach(suspects, Premises::Reach::AnyEvent, after(seconds, cancelled_)));
}

void Inquiry::learnFrom(const engine::Solution& attempt) {
    if (isSettled() || attempt.size() != premises_.problem().events.size())
        return;
    if (engine::State(premises_.problem(), attempt).cost().feasible())
        possible_ = true;
    else
        failures_.add(attempt);
}

void Inquiry::prove(double seconds) {
    if (isSettled())
        return;
    Verdict verdict = prover_.decide(failures_.suspects(), after(seconds, cancelled_));
    settle(std::move(verdict.proofs));
    if (verdict.answer == Answer::Possible)
        possible_ = true;
}

void Inquiry::search(double seconds) {
    // A timetable that is nearly right is the best start. The later searches should not all share its faults.
    const solvers::Task task{.problem = &premises_.problem(),
                             .start = searches_ == 0 ? premises_.compilation().current
                                                     : solvers::emptySolution(premises_.problem()),
                             .seed = ++searches_,
                             .abandoned = cancelled_};
    learnFrom(solvers::seekFeasible(task, {.seconds = seconds}).solution);
}

void Inquiry::investigate(double seconds, const std::function<void()>& report) {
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

void Inquiry::minimise(double seconds) {
    explain::minimise(premises_, proofs_, after(seconds, cancelled_));
}

Explanation Inquiry::explanation() const {
    Explanation result{.possible = possible_};
    for (const Proof& proof : proofs_)
        result.causes.push_back(findingOf(proof, premises_));
    if (!isSettled())
        result.ranking = failures_.ranking();
    return result;
}

} // namespace orario::explain
