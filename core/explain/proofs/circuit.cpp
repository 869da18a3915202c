#include "core/explain/proofs/circuit.h"

#include "core/model/lists.h"

#include <cadical.hpp>

namespace orario::explain {
namespace {

/// This many take about 400 MB.
constexpr int mostClauses = 2'000'000;
constexpr int clausesPerTimeCheck = 2048;

/// Drops the constant false from a disjunction, and says whether it contains the constant true.
bool foldAlternatives(Facts& facts) {
    std::erase(facts, falseFact);
    return contains(facts, trueFact);
}

} // namespace

struct Circuit::Backend final : CaDiCaL::Terminator {
    explicit Backend(const GiveUp& asked) : giveUp(&asked) {}
    bool terminate() override { return (*giveUp)(); }

    const GiveUp* giveUp;
    CaDiCaL::Solver solver;
};

Circuit::Circuit(GiveUp giveUp) : giveUp_(std::move(giveUp)), backend_(std::make_unique<Backend>(giveUp_)) {
    CaDiCaL::Solver& solver = backend_->solver;
    solver.set("quiet", 1);
    // Guess false first: most variables say that a lesson is at some time or in some room, and few of those are true.
    solver.set("phase", 0);
    solver.connect_terminator(backend_.get());
    solver.add(trueFact.literal);
    solver.add(0);
}

Circuit::~Circuit() = default;

void Circuit::checkTime() const {
    if (clauses_ > mostClauses || giveUp_())
        throw Abandoned{};
}

void Circuit::requireAny(Facts facts) {
    if (foldAlternatives(facts))
        return;
    for (const Fact fact : facts)
        backend_->solver.add(fact.literal);
    backend_->solver.add(0);
    if (++clauses_ % clausesPerTimeCheck == 0)
        checkTime();
}

void Circuit::requireAtMostOne(const Facts& facts, Fact guard) {
    Fact earlier = falseFact;
    for (const Fact fact : facts) {
        requireAny({!guard, !earlier, !fact});
        earlier = either(earlier, fact);
    }
}

Fact Circuit::gate(const Facts& inputs) {
    const Fact output = fresh();
    Facts oneOf = inputs;
    oneOf.push_back(!output);
    requireAny(oneOf);
    for (const Fact input : inputs)
        requireAny({!input, output});
    return output;
}

Fact Circuit::either(Fact one, Fact other) {
    if (one == falseFact || other == trueFact)
        return other;
    return other == falseFact || one == trueFact ? one : gate({one, other});
}

Fact Circuit::any(Facts facts) {
    if (foldAlternatives(facts))
        return trueFact;
    facts = sortedSet(std::move(facts));
    if (facts.size() <= 1)
        return facts.empty() ? falseFact : facts.front();
    const auto [known, isNew] = gates_.try_emplace(std::move(facts));
    if (isNew)
        known->second = gate(known->first);
    return known->second;
}

Fact Circuit::all(Facts facts) {
    for (Fact& fact : facts)
        fact = !fact;
    return !any(std::move(facts));
}

Fact Circuit::atLeast(const Unary& number, int least) {
    if (least <= 0)
        return trueFact;
    return least > countOf(number) ? falseFact : number[least - 1];
}

Circuit::Unary Circuit::count(const Facts& facts, int cap) {
    if (facts.size() <= 1)
        return facts.empty() || facts.front() == falseFact ? Unary() : facts;
    const auto middle = facts.begin() + (std::ssize(facts) / 2);
    const Unary left = count({facts.begin(), middle}, cap);
    return add(left, count({middle, facts.end()}, cap), cap);
}

// The totalizer of Bailleux and Boufkhad.
Circuit::Unary Circuit::add(const Unary& one, const Unary& other, int cap) {
    if (one.empty() || other.empty())
        return one.empty() ? other : one;
    const int size = std::min(cap, countOf(one) + countOf(other));
    const auto [known, isNew] = sums_.try_emplace({one, other, size});
    Unary& sum = known->second;
    if (!isNew)
        return sum;
    std::generate_n(std::back_inserter(sum), size, [this] { return fresh(); });
    for (int left = 0; left <= countOf(one); ++left) {
        for (int right = 0; right <= countOf(other) && left + right <= size; ++right) {
            requireAny({!atLeast(one, left), !atLeast(other, right), atLeast(sum, left + right)});
            if (left + right < size)
                requireAny({atLeast(one, left + 1), atLeast(other, right + 1), !atLeast(sum, left + right + 1)});
        }
    }
    return sum;
}

Answer Circuit::solve(const Facts& assumptions, int conflicts) {
    constexpr int satisfiable = 10;
    constexpr int unsatisfiable = 20;
    CaDiCaL::Solver& solver = backend_->solver;
    for (const Fact assumption : assumptions)
        solver.assume(assumption.literal);
    solver.limit("conflicts", conflicts);
    const int result = solver.solve();
    if (result == satisfiable)
        return Answer::Possible;
    return result == unsatisfiable ? Answer::Impossible : Answer::Unknown;
}

bool Circuit::holds(Fact fact) const {
    return (backend_->solver.val(std::abs(fact.literal)) > 0) == (fact.literal > 0);
}

bool Circuit::isBlamed(Fact assumption) const {
    return backend_->solver.failed(assumption.literal);
}

} // namespace orario::explain
