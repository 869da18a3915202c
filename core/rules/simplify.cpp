#include "core/rules/simplify.h"

#include "core/rules/compilation.h"
#include "core/rules/measures.h"

namespace orario {
namespace {

using engine::Event;
using engine::Problem;
using engine::Start;
using engine::Tie;

std::vector<Start> listStarts(const WeekMask& mask) {
    std::vector<Start> starts;
    for (int day = 0; day < static_cast<int>(mask.size()); ++day)
        for (PeriodMask left = engine::onDay(mask, day); left != 0; left &= left - 1)
            starts.push_back(Start::at(day, engine::firstPeriod(left)));
    return starts;
}

bool partnerCanFollow(const Problem& problem, const Event& event, Start start, const engine::Link& link) {
    const Event& partner = problem.events[link.partner];
    switch (link.tie) {
    case Tie::SameStart:
        return partner.allows(start);
    case Tie::SameDay:
        return engine::onDay(partner.startMask, start.day) != 0;
    case Tie::SamePeriod:
        return std::ranges::any_of(partner.startMask,
                                   [&](PeriodMask day) { return engine::hasPeriod(day, start.period); });
    case Tie::DirectlyAfter:
        return partner.allows(problem.startAfter(start, event.length));
    case Tie::DirectlyBefore:
        return partner.allows(problem.startBefore(start, partner.length));
    case Tie::Beside:
        return partner.allows(problem.startAfter(start, event.length)) ||
               partner.allows(problem.startBefore(start, partner.length));
    case Tie::SameRoom:
        break;
    }
    return true;
}

/// Drops the starts at which a firmly linked partner could not follow. True if it dropped any.
bool narrowByLinks(const Problem& problem, Event& event) {
    std::vector<Start> kept = event.starts;
    for (const engine::Link& link : event.links)
        if (link.firm)
            std::erase_if(kept, [&](Start start) { return !partnerCanFollow(problem, event, start, link); });
    if (kept.empty() || kept.size() == event.starts.size())
        return false;
    std::ranges::fill(event.startMask, 0);
    for (const Start start : kept)
        engine::onDay(event.startMask, start.day) |= engine::periodRun(start.period, 1);
    event.starts = std::move(kept);
    return true;
}

bool isWatched(const Problem& problem, ResourceIx resource) {
    for (int day = 0; day < problem.days; ++day) {
        const engine::Row& row = problem.rows[problem.row(resource, day)];
        if (!row.maskWatchers.empty() || !row.occupantWatchers.empty())
            return true;
    }
    return false;
}

/// A cohort whose lessons are all another cohort's too can clash only where that one does.
void dropCoveredCohorts(Compilation& compilation) {
    Problem& problem = compilation.problem;
    const auto isCohort = [&](ResourceIx resource) {
        return std::holds_alternative<ClassId>(compilation.resourceOrigins[resource].who);
    };
    for (const ResourceIx cohort : problem.resources.indices()) {
        EventGroup& users = problem.resources[cohort].users;
        if (users.empty() || !isCohort(cohort) || isWatched(problem, cohort))
            continue;
        const auto covers = [&](ResourceIx other) {
            return other != cohort && isCohort(other) && std::ranges::includes(problem.resources[other].users, users);
        };
        if (std::ranges::any_of(problem.events[users.front()].resources, covers))
            for (const EventIx user : std::exchange(users, {}))
                std::erase(problem.events[user].resources, cohort);
    }
}

} // namespace

void simplify(Compilation& compilation) {
    Problem& problem = compilation.problem;
    for (Event& event : problem.events)
        if (!event.owner.valid())
            event.starts = listStarts(event.startMask);
    for (bool narrowed = true; narrowed;) {
        narrowed = false;
        for (Event& event : problem.events)
            narrowed = (!event.links.empty() && narrowByLinks(problem, event)) || narrowed;
    }
    dropCoveredCohorts(compilation);
}

} // namespace orario
