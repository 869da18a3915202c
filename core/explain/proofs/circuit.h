#pragma once

#include "core/explain/demands/demand_model.h"

namespace orario::explain {

enum class Answer : std::uint8_t { Possible, Impossible, Unknown };

/// Thrown when a formula grows too large, or there is no time left to finish it.
struct Abandoned {};

/// Logic gates and counters over CaDiCaL, which nothing else includes. Gates fold constants, and equal ones are shared.
class Circuit {
public:
    /// A number: element k is true if it is greater than k.
    using Unary = Facts;

    explicit Circuit(GiveUp giveUp);
    Circuit(const Circuit&) = delete;
    Circuit& operator=(const Circuit&) = delete;
    ~Circuit();

    Fact fresh() { return {++variables_}; }
    void requireAny(Facts facts);
    void requireAtMostOne(const Facts& facts, Fact guard = trueFact);
    Fact any(Facts facts);
    Fact all(Facts facts);
    /// The same as any() for two facts, but cheaper, since it does not look for an equal gate.
    Fact either(Fact one, Fact other);

    /// These two stop counting at `cap`, which keeps the formula small.
    Unary count(const Facts& facts, int cap = unbounded);
    Unary add(const Unary& one, const Unary& other, int cap = unbounded);
    static Fact atLeast(const Unary& number, int least);

    /// Throws Abandoned if it is time to give up.
    void checkTime() const;
    /// Negative `conflicts` set no limit.
    Answer solve(const Facts& assumptions, int conflicts);
    /// After Possible: whether the fact is true in the solution.
    [[nodiscard]] bool holds(Fact fact) const;
    /// After Impossible: whether the proof used this assumption.
    [[nodiscard]] bool isBlamed(Fact assumption) const;

private:
    struct Backend;

    Fact gate(const Facts& inputs);

    GiveUp giveUp_;
    std::unique_ptr<Backend> backend_;
    int variables_ = trueFact.literal;
    int clauses_ = 0;
    std::map<Facts, Fact> gates_;
    std::map<std::tuple<Unary, Unary, int>, Unary> sums_;
};

} // namespace orario::explain
