// Matching across resources: in one period, classes that must have a lesson each need a teacher of their own.

#include "core/explain/counting.h"
#include "core/explain/matching.h"
#include "core/language/text.h"
#include "core/model/lists.h"
#include "core/rules/wording.h"

#include <set>

namespace orario::explain {
namespace {

enum class Pairing : std::uint8_t { ClassesWithTeachers, TeachersWithClasses, ClassesWithRooms, TeachersWithRooms };

bool seeksForClasses(Pairing pairing) {
    return pairing == Pairing::ClassesWithTeachers || pairing == Pairing::ClassesWithRooms;
}

/// Resources of which the lesson surely takes one. Empty if it may do without.
std::vector<ResourceIx> partnersOf(EventIx lesson, Pairing pairing, const Choices& choices) {
    const Premises& premises = choices.premises();
    const engine::Event& event = premises.problem().events[lesson];
    if (pairing == Pairing::ClassesWithRooms || pairing == Pairing::TeachersWithRooms)
        return choices.needsOrdinaryRoom(lesson) ? choices.of(lesson).rooms : std::vector<ResourceIx>();
    const bool wantsTeacher = pairing == Pairing::ClassesWithTeachers;
    for (const ResourceIx resource : event.resources)
        if (wantsTeacher ? premises.is<TeacherId>(resource) : premises.is<ClassId>(resource))
            return {resource};
    return wantsTeacher ? candidatesOf(event) : std::vector<ResourceIx>();
}

QString shortagePattern(Pairing pairing) {
    if (pairing == Pairing::ClassesWithTeachers)
        return Text::tr("On %1, %2 must each have a lesson, but only %3 can teach them then",
                        "time, classes, teachers");
    if (pairing == Pairing::TeachersWithClasses)
        return Text::tr("On %1, %2 must each teach, but only %3 can have a lesson with them then",
                        "time, teachers, classes");
    return Text::tr("On %1, %2 must each have a lesson, but only %3 can hold them then", "time, people, rooms");
}

class PeriodCounter {
public:
    PeriodCounter(const Choices& choices, Pairing pairing, engine::Start time)
        : choices_(&choices), pairing_(pairing), time_(time) {}

    /// Passes over a person who could share a lesson with an earlier one, or could do without a partner.
    void add(ResourceIx person) {
        EventGroup possible = choices_->lessonsOfEach().at(person);
        std::erase_if(possible,
                      [&](EventIx lesson) { return !isIn(engine::onDay(choices_->of(lesson).periods, time_.day)); });
        std::set<int> partners;
        for (const EventIx lesson : possible) {
            const std::vector<ResourceIx> oneOf = partnersOf(lesson, pairing_, *choices_);
            if (oneOf.empty() || taken_.contains(lesson))
                return;
            for (const ResourceIx partner : oneOf)
                if (!isIn(choices_->closed(partner, time_.day)))
                    partners.insert(partner.value);
        }
        taken_.insert(possible.begin(), possible.end());
        people_.push_back(person);
        seekers_.push_back({.places = {partners.begin(), partners.end()}});
    }

    [[nodiscard]] std::vector<Miscount> miscounts() const {
        const Premises& premises = choices_->premises();
        std::vector<Miscount> found;
        for (const Shortage& shortage : shortages(seekers_, premises.problem().resources.size())) {
            Miscount& miscount = found.emplace_back();
            for (const std::size_t seeker : shortage.seekers) {
                miscount.named.push_back(people_[seeker]);
                append(miscount.events, choices_->lessonsOfEach().at(people_[seeker]));
            }
            std::vector<ResourceIx> partners;
            for (const int place : shortage.places)
                partners.push_back({place});
            miscount.text =
                shortagePattern(pairing_).arg(describe(premises.compilation().slotOf(time_), premises.index()),
                                              namesOf(miscount.named, premises), namesOf(partners, premises));
            append(miscount.named, partners);
        }
        return found;
    }

private:
    [[nodiscard]] bool isIn(PeriodMask periods) const { return engine::hasPeriod(periods, time_.period); }

    const Choices* choices_;
    Pairing pairing_;
    engine::Start time_;
    std::vector<ResourceIx> people_;
    std::vector<Seeker> seekers_;
    std::set<EventIx> taken_;
};

/// The people who have a lesson in every period in which they could, with those periods.
std::map<ResourceIx, WeekMask> fullyBooked(const Choices& choices) {
    std::map<ResourceIx, WeekMask> booked;
    for (const auto& [person, lessons] : choices.lessonsOfEach())
        if (WeekMask periods = choices.periodsOf(lessons);
            choices.premises().canClash(person) && choices.lengthOf(lessons) == periodCount(periods))
            booked[person] = std::move(periods);
    return booked;
}

} // namespace

std::vector<Miscount> countEachPeriod(const Choices& choices, const GiveUp& giveUp) {
    const engine::Problem& problem = choices.premises().problem();
    const std::map<ResourceIx, WeekMask> booked = fullyBooked(choices);
    std::vector<Miscount> found;
    for (const Pairing pairing : {Pairing::ClassesWithTeachers, Pairing::TeachersWithClasses, Pairing::ClassesWithRooms,
                                  Pairing::TeachersWithRooms}) {
        for (int slot = 0; booked.size() > 1 && slot < problem.days * problem.periods && !giveUp(); ++slot) {
            const engine::Start time = engine::Start::at(slot / problem.periods, slot % problem.periods);
            PeriodCounter counter(choices, pairing, time);
            for (const auto& [person, periods] : booked)
                if (choices.premises().is<ClassId>(person) == seeksForClasses(pairing) &&
                    engine::hasPeriod(engine::onDay(periods, time.day), time.period))
                    counter.add(person);
            append(found, counter.miscounts());
        }
    }
    return found;
}

} // namespace orario::explain
