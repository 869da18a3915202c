#pragma once

#include "core/explain/proofs/timetable_variables.h"

namespace orario::explain {

/// Writes claims as clauses that hold while a guard is true.
class ClaimEncoder final : public Logic {
public:
    ClaimEncoder(Circuit& circuit, TimetableVariables& variables, const DemandModel& model, Fact guard)
        : circuit_(&circuit), variables_(&variables), model_(&model), guard_(guard) {}

    /// True if placing more lessons can never help to meet the claim. Such a claim is written only for the events that
    /// have variables so far, and so should come after the claims that bring in more.
    static bool onlyForbids(const Claim& claim);
    void state(const Claim& claim);
    void keepExclusive(ResourceIx tally);
    /// Adds that the person is busy for at least the length of these lessons, and at most that of all their lessons.
    /// The other clauses imply this, but a SAT solver would need exponential time to see it.
    void stateLoad(ResourceIx person, const EventGroup& lessons);
    /// Rules out every timetable in which the events are where this one has them.
    void forbid(const engine::Solution& solution, const EventGroup& events);

    [[nodiscard]] const engine::Problem& problem() const override { return model_->problem(); }
    Fact busy(ResourceIx resource, int day, PeriodMask periods) override;
    Fact held(EventIx event, int day, PeriodMask periods) override { return variables_->held(event, day, periods); }
    Fact occupies(EventIx event, ResourceIx resource) override { return variables_->occupies(event, resource); }
    Fact any(Facts facts) override { return circuit_->any(std::move(facts)); }
    Fact all(Facts facts) override { return circuit_->all(std::move(facts)); }
    void requireAny(Facts facts) override;
    void requireCount(const Facts& facts, Bounds bounds) override;

private:
    [[nodiscard]] EventGroup entered(EventGroup events) const;
    Facts busyPeriods(ResourceIx resource, int day, PeriodMask periods);
    Circuit::Unary busyCount(ResourceIx resource, const WeekMask& times);
    void requireWithin(const Circuit::Unary& number, Bounds bounds);
    void stateCount(const claim::Count& count);
    void stateSpread(const claim::Spread& spread);
    void statePairs(const claim::Pairs& pairs);
    void stateDays(const claim::Pairs& pairs, std::pair<EventIx, EventIx> events, std::pair<int, int> days);

    Circuit* circuit_;
    TimetableVariables* variables_;
    const DemandModel* model_;
    Fact guard_;
};

} // namespace orario::explain
