// Matching across resources. Some classes cannot do without lessons in one period, on one day, or in one period of
// every day. Each such lesson takes a teacher's time, of which there may be too little. The same goes for teachers who
// need classes, and for either that need rooms.

#include "core/explain/counting/counting.h"
#include "core/explain/counting/matching.h"
#include "core/language/text.h"
#include "core/model/lists.h"
#include "core/rules/wording.h"

#include <set>

namespace orario::explain {
namespace {

enum class Party : std::uint8_t { Classes, Teachers, Rooms };

WeekMask outside(WeekMask periods, const WeekMask& times) {
    std::ranges::transform(periods, times, periods.begin(), [](PeriodMask own, PeriodMask in) { return own & ~in; });
    return periods;
}

/// A teacher or cohort with demanded lessons.
struct Booked {
    ResourceIx person;
    const EventGroup* lessons = nullptr;
    WeekMask periods;
    CountLimits limits;
    int load = 0;
    int slack = 0;

    /// How many periods of lessons the person must have in the window, because the rest of the week is too short.
    [[nodiscard]] int needIn(const WeekMask& window) const {
        return periodCount(window) <= slack ? 0 : excess(load, mostPeriods(outside(periods, window), limits));
    }
};

class WindowCounter {
public:
    WindowCounter(const Domains& domains, const WeekMask& times, Party seeking, Party sought)
        : domains_(&domains),
          model_(&domains.model()),
          times_(&times),
          window_(outside(times, model_->problem().breaks)),
          seeking_(seeking),
          sought_(sought) {}

    /// Adds the person's need in the window, to be matched to partners: the teachers, classes or rooms that are sought.
    /// To keep the count sound, skips a person who shares a lesson with an earlier one, or has one that needs no
    /// partner.
    void add(const Booked& booked) {
        Seeker seeker{.units = booked.needIn(window_)};
        if (seeker.units == 0)
            return;
        EventGroup possible = *booked.lessons;
        std::erase_if(possible, [&](EventIx lesson) { return !isInWindow(lesson); });
        std::vector<ResourceIx> partners;
        for (const EventIx lesson : possible) {
            const std::vector<ResourceIx> oneOf = partnersOf(lesson);
            if (oneOf.empty() || taken_.contains(lesson))
                return;
            append(partners, oneOf);
        }
        for (const ResourceIx partner : sortedSet(partners))
            append(seeker.places, placesOf(partner));
        taken_.insert(possible.begin(), possible.end());
        people_.push_back(&booked);
        seekers_.push_back(std::move(seeker));
    }

    [[nodiscard]] std::vector<Overload> overloads() const {
        std::vector<Overload> found;
        for (const Shortage& shortage : shortages(seekers_, countOf(owners_))) {
            Overload& overload = found.emplace_back();
            int needed = 0;
            for (const std::size_t seeker : shortage.seekers) {
                overload.named.push_back(people_[seeker]->person);
                append(overload.events, *people_[seeker]->lessons);
                needed += seekers_[seeker].units;
            }
            std::vector<ResourceIx> partners;
            partners.reserve(shortage.places.size());
            for (const int place : shortage.places)
                partners.push_back(owners_[place]);
            partners = sortedSet(partners);
            overload.text =
                pattern().arg(timesInWords(), partyInWords(overload.named, seeking_), Wording::periods(needed),
                              partyInWords(partners, sought_), QString::number(shortage.places.size()));
            append(overload.named, partners);
        }
        return found;
    }

private:
    [[nodiscard]] bool isInWindow(EventIx lesson) const {
        return !std::ranges::equal(domains_->of(lesson).periods, window_,
                                   [](PeriodMask own, PeriodMask in) { return (own & in) == 0; });
    }

    /// Resources of which the lesson surely takes one. Empty if it may do without.
    [[nodiscard]] std::vector<ResourceIx> partnersOf(EventIx lesson) const {
        const engine::Event& event = model_->problem().events[lesson];
        if (sought_ == Party::Rooms)
            return domains_->needsOrdinaryRoom(lesson) ? domains_->of(lesson).rooms : std::vector<ResourceIx>();
        for (const ResourceIx resource : event.resources)
            if (sought_ == Party::Teachers ? model_->is<TeacherId>(resource) : model_->is<ClassId>(resource))
                return {resource};
        return sought_ == Party::Teachers ? candidatesOf(event) : std::vector<ResourceIx>();
    }

    /// The partner's places in the matching: one for each period in which it can have a lesson in the window.
    const std::vector<int>& placesOf(ResourceIx partner) {
        const auto [entry, isNew] = places_.try_emplace(partner);
        if (isNew) {
            // Its limits include the times in which it must be free.
            for (int left = mostPeriods(window_, domains_->limitsOn(partner)); left > 0; --left) {
                entry->second.push_back(countOf(owners_));
                owners_.push_back(partner);
            }
        }
        return entry->second;
    }

    [[nodiscard]] QString pattern() const {
        if (sought_ == Party::Teachers)
            return Text::tr("In %1, %2 must have %3 of lessons, but %4 can teach only %5 then",
                            "times, classes, 3 periods, teachers, 2");
        if (sought_ == Party::Classes)
            return Text::tr("In %1, %2 must teach for %3, but %4 can take only %5 then",
                            "times, teachers, 3 periods, classes, 2");
        return Text::tr("In %1, %2 must have %3 of lessons, but %4 can hold only %5 then",
                        "times, people, 3 periods, rooms, 2");
    }

    [[nodiscard]] QString timesInWords() const {
        std::vector<Slot> times;
        for (int day = 0; day < model_->problem().days; ++day)
            forEachPeriod(engine::onDay(*times_, day), [&](int period) {
                times.push_back(model_->compilation().slotOf(engine::Start::at(day, period)));
            });
        return describeTimes(times, model_->index());
    }

    [[nodiscard]] QString partyInWords(const std::vector<ResourceIx>& members, Party party) const {
        constexpr int mostNamed = 4;
        if (!members.empty() && countOf(members) <= mostNamed)
            return namesOf(members, *model_);
        if (party == Party::Rooms)
            return Text::tr("%n room(s)", nullptr, countOf(members));
        return party == Party::Classes ? Text::tr("%n class(es)", nullptr, countOf(members))
                                       : Text::tr("%n teacher(s)", nullptr, countOf(members));
    }

    const Domains* domains_;
    const DemandModel* model_;
    const WeekMask* times_;
    /// Those times without the breaks.
    WeekMask window_;
    Party seeking_;
    Party sought_;
    std::vector<const Booked*> people_;
    std::vector<Seeker> seekers_;
    std::set<EventIx> taken_;
    std::map<ResourceIx, std::vector<int>> places_;
    /// The partner to whom each place belongs.
    std::vector<ResourceIx> owners_;
};

/// The sets of times to count over. The smallest come first, since they give the simplest causes.
std::vector<WeekMask> windowsOf(const engine::Problem& problem) {
    std::vector<WeekMask> windows;
    const auto addOn = [&](int day, PeriodMask periods) {
        engine::onDay(windows.emplace_back(problem.days), day) = periods;
    };
    for (int day = 0; day < problem.days; ++day)
        for (int period = 0; period < problem.periods; ++period)
            addOn(day, onePeriod(period));
    for (int day = 0; day < problem.days; ++day)
        addOn(day, periodsBefore(problem.periods));
    for (int period = 0; period < problem.periods; ++period)
        windows.emplace_back(problem.days, onePeriod(period));
    return windows;
}

} // namespace

std::vector<Overload> findOverloadsAcross(const Domains& domains, const GiveUp& giveUp) {
    std::map<Party, std::vector<Booked>> people;
    for (const auto& [person, lessons] : domains.lessonsOfEach()) {
        Booked booked{person, &lessons, domains.periodsOf(lessons), domains.limitsOn(person),
                      domains.lengthOf(lessons)};
        booked.slack = mostPeriods(booked.periods, booked.limits) - booked.load;
        if (domains.model().canClash(person) && booked.slack >= 0)
            people[domains.model().is<ClassId>(person) ? Party::Classes : Party::Teachers].push_back(std::move(booked));
    }
    std::vector<Overload> found;
    for (const WeekMask& window : windowsOf(domains.model().problem())) {
        for (const auto& [seeking, seekers] : people) {
            for (const Party sought : {seeking == Party::Classes ? Party::Teachers : Party::Classes, Party::Rooms}) {
                if (giveUp())
                    return found;
                WindowCounter counter(domains, window, seeking, sought);
                for (const Booked& booked : seekers)
                    counter.add(booked);
                append(found, counter.overloads());
            }
        }
    }
    return found;
}

} // namespace orario::explain
