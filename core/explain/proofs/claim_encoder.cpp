#include "core/explain/proofs/claim_encoder.h"

#include "core/model/lists.h"

namespace orario::explain {

bool ClaimEncoder::onlyForbids(const Claim& claim) {
    if (const auto* count = std::get_if<claim::Count>(&claim))
        return count->bounds.min <= 0;
    return !std::holds_alternative<claim::Formula>(claim);
}

void ClaimEncoder::state(const Claim& claim) {
    if (const auto* count = std::get_if<claim::Count>(&claim))
        stateCount(*count);
    else if (const auto* spread = std::get_if<claim::Spread>(&claim))
        stateSpread(*spread);
    else if (const auto* pairs = std::get_if<claim::Pairs>(&claim))
        statePairs(*pairs);
    else
        std::get<claim::Formula>(claim)(*this);
}

void ClaimEncoder::requireAny(Facts facts) {
    facts.push_back(!guard_);
    circuit_->requireAny(std::move(facts));
}

Facts ClaimEncoder::busyPeriods(ResourceIx resource, int day, PeriodMask periods) {
    Facts facts;
    forEachPeriod(periods & periodsBefore(problem().periods),
                  [&](int period) { facts.push_back(variables_->busy(resource, day, period)); });
    return facts;
}

Fact ClaimEncoder::busy(ResourceIx resource, int day, PeriodMask periods) {
    variables_->enterUsersOf(resource);
    return any(busyPeriods(resource, day, periods));
}

// Day by day, so that a limit on one day and the load of the week share their counters.
Circuit::Unary ClaimEncoder::busyCount(ResourceIx resource, const WeekMask& times) {
    Circuit::Unary total;
    for (int day = 0; day < problem().days; ++day)
        total = circuit_->add(total, circuit_->count(busyPeriods(resource, day, engine::onDay(times, day))));
    return total;
}

void ClaimEncoder::requireWithin(const Circuit::Unary& number, Bounds bounds) {
    requireAny({Circuit::atLeast(number, bounds.min), bounds.orNone ? !Circuit::atLeast(number, 1) : falseFact});
    if (bounds.max != unbounded)
        requireAny({!Circuit::atLeast(number, bounds.max + 1)});
}

void ClaimEncoder::requireCount(const Facts& facts, Bounds bounds) {
    const int cap = std::max({1, bounds.min, bounds.max == unbounded ? 0 : bounds.max + 1});
    requireWithin(cap == 1 ? Facts{any(facts)} : circuit_->count(facts, cap), bounds);
}

void ClaimEncoder::stateCount(const claim::Count& count) {
    if (count.bounds.min > 0)
        variables_->enterUsersOf(count.resource);
    if (count.of == claim::Count::Of::Periods && count.bounds.max > 0) {
        requireWithin(busyCount(count.resource, count.times), count.bounds);
        return;
    }
    // This also serves for a maximum of 0 periods, which is the same as one of 0 days.
    Facts days;
    for (int day = 0; day < problem().days; ++day)
        days.push_back(any(busyPeriods(count.resource, day, engine::onDay(count.times, day))));
    requireCount(days, count.bounds);
}

void ClaimEncoder::stateLoad(ResourceIx person, const EventGroup& lessons) {
    Facts unplaced;
    int load = 0;
    for (const EventIx lesson : lessons) {
        const int length = std::min(problem().events[lesson].length, problem().periods);
        unplaced.insert(unplaced.end(), length, !variables_->of(lesson).placed);
        load += length;
    }
    const Circuit::Unary taken = busyCount(person, WeekMask(problem().breaks.size(), wholeDay));
    int most = 0;
    for (const EventIx user : entered(model_->usersOf(person)))
        most += std::min(problem().events[user].length, problem().periods);
    requireWithin(taken, {.max = most});
    const Circuit::Unary spared = circuit_->count(unplaced);
    for (int missing = 0; missing <= countOf(spared); ++missing)
        requireAny({Circuit::atLeast(spared, missing + 1), Circuit::atLeast(taken, load - missing)});
}

EventGroup ClaimEncoder::entered(EventGroup events) const {
    std::erase_if(events, [&](EventIx event) { return !variables_->has(event); });
    return events;
}

void ClaimEncoder::keepExclusive(ResourceIx tally) {
    const EventGroup events = entered(model_->usersOf(tally));
    for (int day = 0; day < problem().days; ++day)
        for (int period = 0; period < problem().periods; ++period)
            circuit_->requireAtMostOne(eachHeld(*this, events, day, onePeriod(period)), guard_);
}

void ClaimEncoder::stateSpread(const claim::Spread& spread) {
    const EventGroup events = entered(spread.events);
    const int window = std::min(spread.days, problem().days);
    for (int first = 0; countOf(events) > spread.most && first + window <= problem().days; ++first) {
        Facts held;
        for (int day = first; day < first + window; ++day)
            append(held, eachHeld(*this, events, day, wholeDay));
        requireCount(held, {.max = spread.most});
    }
}

void ClaimEncoder::statePairs(const claim::Pairs& pairs) {
    const EventGroup events = entered(pairs.events);
    Facts conditions{guard_};
    if (pairs.needsAll)
        for (const EventIx event : pairs.events)
            conditions.push_back(variables_->has(event) ? variables_->of(event).placed : falseFact);
    ClaimEncoder guarded(*circuit_, *variables_, *model_, all(conditions));
    for (auto one = events.begin(); one != events.end(); ++one) {
        for (auto other = one + 1; other != events.end(); ++other) {
            circuit_->checkTime();
            for (int days = 0; days < problem().days * problem().days; ++days)
                guarded.stateDays(pairs, {*one, *other}, {days / problem().days, days % problem().days});
        }
    }
}

// One clause for all starts of the first event that allow the second the same starts. So a rule about whole days takes
// one clause for each pair of days.
void ClaimEncoder::stateDays(const claim::Pairs& pairs, std::pair<EventIx, EventIx> events, std::pair<int, int> days) {
    const auto placedAt = [&](EventIx event, int day, int period) {
        return Placed{{day, period, period + problem().events[event].length}, {}};
    };
    const PeriodMask seconds = variables_->possibleStarts(events.second, days.second);
    std::map<PeriodMask, PeriodMask> firstsByAllowed;
    forEachPeriod(variables_->possibleStarts(events.first, days.first), [&](int first) {
        PeriodMask allowed = 0;
        forEachPeriod(seconds, [&](int second) {
            if (pairs.amount(placedAt(events.first, days.first, first), placedAt(events.second, days.second, second)) ==
                0)
                allowed |= onePeriod(second);
        });
        if (allowed != seconds)
            firstsByAllowed[allowed] |= onePeriod(first);
    });
    for (const auto& [allowed, firsts] : firstsByAllowed)
        requireAny({!variables_->startsIn(events.first, days.first, firsts),
                    !variables_->startsIn(events.second, days.second, seconds & ~allowed)});
}

void ClaimEncoder::forbid(const engine::Solution& solution, const EventGroup& events) {
    Facts differences;
    for (const EventIx event : events) {
        const TimetableVariables::OfEvent& facts = variables_->of(event);
        const engine::Spot& spot = solution[event];
        if (!spot.start.placed()) {
            differences.push_back(facts.placed);
            continue;
        }
        differences.push_back(!variables_->startsIn(event, spot.start.day, onePeriod(spot.start.period)));
        differences.push_back(!facts.rooms.at(spot.room));
        if (!facts.teachers.empty())
            differences.push_back(!facts.teachers[spot.teacher]);
    }
    requireAny(differences);
}

} // namespace orario::explain
