#pragma once

#include "core/model/lists.h"
#include "core/rules/parameters.h"
#include "core/rules/problem_builder.h"
#include "core/rules/wish_weights.h"

namespace orario {

/// One teacher, cohort or room that a rule covers.
struct Person {
    ResourceIx resource;
    Charge charge;

    /// A wish then costs its weight once per term, however far the term is from being met.
    [[nodiscard]] Person chargedOnce() const {
        Person once = *this;
        once.charge.flat = charge.unit.feasible();
        return once;
    }
    /// The same person, seen through a filtered resource.
    [[nodiscard]] Person through(ResourceIx filtered) const { return {filtered, charge}; }
};

/// What a family needs to turn one rule into terms.
class RuleContext {
public:
    /// What a term about a person reads, and so must be measured again for.
    enum class Reads : std::uint8_t { BusyPeriods, Occupants };

    RuleContext(ProblemBuilder& builder, const Rule& rule, const WishWeights& weights)
        : builder_(&builder), rule_(&rule), weights_(&weights) {}

    [[nodiscard]] ProblemBuilder& builder() const { return *builder_; }
    [[nodiscard]] engine::Problem& problem() const { return builder_->problem(); }
    [[nodiscard]] const Rule& rule() const { return *rule_; }
    [[nodiscard]] const RuleArguments& arguments() const { return rule_->arguments; }
    [[nodiscard]] int days() const { return problem().days; }
    [[nodiscard]] int min() const { return arguments()[arg::min].value_or(0); }
    [[nodiscard]] int max() const { return arguments()[arg::max].value_or(std::numeric_limits<int>::max()); }

    [[nodiscard]] Charge charge() const;
    /// For a part of the rule that is a must whatever its weight.
    [[nodiscard]] Charge mustCharge() const { return {.origin = {.rule = rule_->id}}; }
    [[nodiscard]] Charge chargeOf(TeacherId teacher) const;
    [[nodiscard]] Charge chargeOn(const Person& person, int day) const;

    [[nodiscard]] std::vector<Person> people() const;
    /// people(), each seen through the rule's tag and "teaching only".
    [[nodiscard]] std::vector<Person> filteredPeople() const;
    /// The covered groups that have at least `least` active lessons.
    [[nodiscard]] std::vector<EventGroup> groups(std::size_t least) const;
    /// The periods between the rule's `from` and `until`.
    [[nodiscard]] PeriodMask window() const;
    [[nodiscard]] PeriodMask closed(ResourceIx resource, int day) const {
        return problem().rows[problem().row(resource, day)].closed;
    }

    /// These periods of every day, or of one.
    [[nodiscard]] WeekMask week(PeriodMask periods, std::optional<int> day = {}) const;

    /// Claims about the term that was added last.
    void claimCount(const Person& person, const WeekMask& times, Bounds bounds,
                    claim::Count::Of of = claim::Count::Of::Periods) const {
        builder_->claim([&] { return claim::Count{person.resource, times, bounds, of}; });
    }
    template <class State>
    void claimFormula(const State& state) const {
        builder_->claim([&] { return claim::Formula(state); });
    }

    /// Links every event of the group to every other.
    void tieTogether(const EventGroup& events, engine::Tie kind) const;
    void tie(EventIx event, EventIx partner, engine::Tie kind) const;

    /// A term for one day: `amount(board)`, blamed on the person's lessons in the `suspect` periods.
    template <class Amount>
    engine::TermIx addDayTerm(const Person& person, int day, Reads reads, const Amount& amount,
                              PeriodMask suspect = wholeDay) {
        const auto thatDay = [day, suspect](const Board&, int other) { return other == day ? suspect : 0; };

        const engine::TermIx term =
            builder_->addTerm(chargeOn(person, day), measure<ResourceMeasure>(person.resource, amount, thatDay));
        watch(term, person.resource, day, reads);
        return term;
    }

    /// A term for each day: `amount(busy, closed)`, about which `claimOn(day)` makes the claims.
    template <class Amount, class ClaimOn>
    void addDayTerms(const Person& person, const Amount& amount, const ClaimOn& claimOn,
                     PeriodMask suspect = wholeDay) {
        for (int day = 0; day < days(); ++day) {
            const auto fromMask = [amount, row = problem().row(person.resource, day),
                                   shut = closed(person.resource, day)](const Board& board) {
                return amount(board.busy(row), shut);
            };
            if (!isIdle(person) || amount(PeriodMask{0}, closed(person.resource, day)) > 0) {
                addDayTerm(person, day, Reads::BusyPeriods, fromMask, suspect);
                claimOn(day);
            }
        }
    }

    /// A term for the week: `amount(board)`, blamed on the lessons in the periods `suspect(board, day)`.
    template <class Amount, class Suspect>
    void addWeekTerm(const Person& person, Reads reads, const Amount& amount, const Suspect& suspect) {
        const engine::TermIx term =
            builder_->addTerm(person.charge, measure<ResourceMeasure>(person.resource, amount, suspect));
        for (int day = 0; day < days(); ++day)
            watch(term, person.resource, day, reads);
    }

    /// Keeps `count(board, day)` at most the rule's max, on each day or summed over the week as the rule says.
    /// `facts(logic, day)` gives one for each thing that may be counted.
    template <class Count, class Counted>
    void limitCount(const Person& person, Reads reads, const Count& count, const Counted& facts) {
        const auto claimDays = [&](int first, int end) {
            claimFormula([facts, first, end, most = max()](Logic& logic) {
                Facts counted;
                for (int day = first; day < end; ++day)
                    append(counted, facts(logic, day));
                logic.requireCount(counted, {.max = most});
            });
        };
        // Separate terms tell a search more exactly where the trouble is.
        if (arguments()[arg::per] == Per::Day || max() == 0) {
            for (int day = 0; day < days(); ++day) {
                addDayTerm(person, day, reads,
                           [count, day, most = max()](const Board& board) { return excess(count(board, day), most); });
                claimDays(day, day + 1);
            }
            return;
        }
        const auto overWeek = [count, most = max(), dayCount = days()](const Board& board) {
            int total = 0;
            for (int day = 0; day < dayCount; ++day)
                total += count(board, day);
            return excess(total, most);
        };
        addWeekTerm(person, reads, overWeek,
                    [count](const Board& board, int day) { return count(board, day) > 0 ? wholeDay : 0; });
        claimDays(0, days());
    }

    /// A term that sums `amount(first, second)` over the group's pairs, and watches their times.
    template <class Amount>
    engine::TermIx addPairTerm(const Charge& pairCharge, const EventGroup& events, const Amount& amount) {
        const engine::TermIx term = builder_->addTerm(pairCharge, measure<PairMeasure>(problem(), events, amount));
        builder_->claim([&] { return claim::Pairs{events, amount}; });
        builder_->watchTimes(term, events);
        return term;
    }

    /// A term `amount(board, events)` that watches the events' times.
    template <class Amount>
    engine::TermIx addGroupTerm(const Charge& groupCharge, const EventGroup& events, const Amount& amount) {
        const engine::TermIx term = builder_->addTerm(groupCharge, measure<GroupMeasure>(events, amount));
        builder_->watchTimes(term, events);
        return term;
    }

private:
    void watch(engine::TermIx term, ResourceIx resource, int day, Reads reads) const;
    [[nodiscard]] bool isIdle(const Person& person) const;

    ProblemBuilder* builder_;
    const Rule* rule_;
    const WishWeights* weights_;
};

} // namespace orario
