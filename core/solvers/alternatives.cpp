#include "core/solvers/alternatives.h"

#include "core/engine/random.h"

namespace orario::solvers {
namespace {

/// Timetables are alike if fewer than this share of the lessons that can move are elsewhere.
constexpr double leastDifference = 0.25;

std::vector<std::uint64_t> fingerprintOf(const engine::Problem& problem, const engine::Solution& solution) {
    std::vector<std::uint64_t> marks;
    for (const engine::EventIx index : solution.indices()) {
        const engine::Event& event = problem.events[index];
        const int slot = (solution[index].start.day * problem.periods) + solution[index].start.period;
        auto mark = static_cast<std::uint64_t>(slot);
        for (const engine::ResourceIx resource : event.resources)
            mark = engine::Random(mark).next() + static_cast<std::uint64_t>(resource.value);
        if (event.starts.size() > 1)
            marks.push_back(mark);
    }
    std::ranges::sort(marks);
    return marks;
}

bool areAlike(const std::vector<std::uint64_t>& one, const std::vector<std::uint64_t>& other) {
    std::vector<std::uint64_t> different;
    std::ranges::set_difference(one, other, std::back_inserter(different));
    return different.empty() ||
           static_cast<double>(different.size()) < leastDifference * static_cast<double>(one.size());
}

} // namespace

void Alternatives::consider(const engine::Problem& problem, const engine::Solution& solution, engine::Cost cost) {
    if (!cost.feasible() || (entries_.size() == mostKept && entries_.back().cost <= cost))
        return;
    std::vector<std::uint64_t> fingerprint = fingerprintOf(problem, solution);
    const auto isAlike = [&](const Entry& entry) { return areAlike(entry.fingerprint, fingerprint); };
    if (std::ranges::any_of(entries_, [&](const Entry& entry) { return entry.cost <= cost && isAlike(entry); }))
        return;
    std::erase_if(entries_, isAlike);
    entries_.insert(std::ranges::upper_bound(entries_, cost, {}, &Entry::cost),
                    {solution, cost, std::move(fingerprint)});
    entries_.resize(std::min(entries_.size(), mostKept));
}

} // namespace orario::solvers
