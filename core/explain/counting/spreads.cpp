#include "core/explain/counting/counting.h"
#include "core/explain/counting/matching.h"
#include "core/language/text.h"
#include "core/model/lists.h"
#include "core/rules/wording.h"

namespace orario::explain {
namespace {

void countDays(const claim::Spread& spread, const EventGroup& lessons, const Domains& domains,
               std::vector<Overload>& found) {
    const WeekMask periods = domains.periodsOf(lessons);
    int most = 0;
    for (int day = 0, nextFree = 0; day < countOf(periods); ++day) {
        if (day >= nextFree && engine::onDay(periods, day) != 0) {
            most += spread.most;
            nextFree = day + spread.days;
        }
    }
    if (countOf(lessons) > most)
        found.push_back(
            {Text::tr("%1 has %2 to spread over %3, where at most %4 can go", "course, 3 lessons, 2 days, 2")
                 .arg(describe(lessonsOf(lessons, domains.model()), domains.model().index()),
                      Wording::lessons(countOf(lessons)), Wording::days(dayCount(periods)), QString::number(most)),
             {},
             lessons});
}

/// The groups among the lessons that have too few days, even if all the lessons together have enough.
std::vector<EventGroup> crowdedAmong(const EventGroup& lessons, int mostADay, const Domains& domains) {
    const int placeCount = domains.model().problem().days * mostADay;
    std::vector<Seeker> seekers;
    for (const EventIx lesson : lessons) {
        std::vector<int>& places = seekers.emplace_back().places;
        for (int place = 0; place < placeCount; ++place)
            if (engine::onDay(domains.of(lesson).starts, place / mostADay) != 0)
                places.push_back(place);
    }
    std::vector<EventGroup> groups;
    for (const Shortage& shortage : shortages(seekers, placeCount)) {
        EventGroup& crowded = groups.emplace_back();
        for (const std::size_t seeker : shortage.seekers)
            crowded.push_back(lessons[seeker]);
    }
    return groups;
}

} // namespace

std::vector<Overload> findSpreadOverloads(const Domains& domains) {
    std::vector<Overload> found;
    domains.forEachClaim<claim::Spread>([&](const claim::Spread& spread, const Demand&) {
        EventGroup lessons = spread.events;
        std::erase_if(lessons, [&](EventIx event) { return !domains.mustPlace(event); });
        if (countOf(lessons) <= spread.most)
            return;
        countDays(spread, lessons, domains, found);
        for (const EventGroup& crowded : crowdedAmong(lessons, spread.most, domains))
            countDays(spread, crowded, domains, found);
    });
    return found;
}

} // namespace orario::explain
