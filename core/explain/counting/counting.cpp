// A SAT solver is slow to see that nine lessons do not fit into eight periods, so such arguments are made here.

#include "core/explain/counting/counting.h"

#include "core/advice/verdict.h"
#include "core/explain/counting/matching.h"
#include "core/explain/demands/capacity.h"
#include "core/language/text.h"
#include "core/model/lists.h"
#include "core/rules/wording.h"

#include <set>

namespace orario::explain {
namespace {

using engine::onDay;

/// An event takes one of these resources for each of its periods.
struct Need {
    EventIx event;
    std::vector<ResourceIx> oneOf;
};

class Counter {
public:
    Counter(const Domains& domains, const GiveUp& giveUp)
        : domains_(&domains), model_(&domains.model()), problem_(&model_->problem()), giveUp_(&giveUp) {}

    std::vector<Overload> run() {
        for (const DemandIx demand : domains_->demands())
            if ((*model_)[demand].kind == Demand::Kind::Course)
                checkLessonsAlone((*model_)[demand].events);
        checkPeople();
        checkLimits();
        for (Overload& overload : findSpreadOverloads(*domains_))
            report(std::move(overload));
        checkRooms();
        checkChosenTeachers();
        for (Overload& overload : findOverloadsAcross(*domains_, *giveUp_))
            report(std::move(overload));
        return std::move(found_);
    }

private:
    /// Drops an overload that shares a lesson with an earlier one. One mistake in the data can show in many counts,
    /// such as that of each group of a class, and the simplest checks run first.
    void report(Overload overload) {
        if (std::ranges::any_of(overload.events, [&](EventIx event) { return reported_.contains(event); }))
            return;
        reported_.insert(overload.events.begin(), overload.events.end());
        found_.push_back(std::move(overload));
    }

    [[nodiscard]] QString coursesOf(const EventGroup& events) const {
        return describe(lessonsOf(events, *model_), model_->index());
    }

    [[nodiscard]] QString loadOf(const EventGroup& events) const {
        const int length = domains_->lengthOf(events);
        return length == countOf(events) ? Wording::lessons(length)
                                         : Text::tr("%n period(s) of lessons", nullptr, length);
    }

    [[nodiscard]] QString lackOf(EventIx event) const {
        switch (domains_->of(event).lack) {
        case Domains::Lack::Time:
            return Text::tr("A lesson of %1 has no possible time");
        case Domains::Lack::Room:
            return Text::tr("A lesson of %1 has no possible room");
        case Domains::Lack::OpenRoom:
            return Text::tr("None of the rooms for a lesson of %1 is available when it could be held");
        case Domains::Lack::Teacher:
            return problem_->events[event].teacherOptions.empty()
                       ? Text::tr("No teacher is qualified for %1")
                       : Text::tr("None of the teachers qualified for %1 is in when a lesson could be held");
        case Domains::Lack::Nothing:
            break;
        }
        return {};
    }

    void checkLessonsAlone(const EventGroup& course) {
        for (const EventIx lesson : course) {
            if (domains_->of(lesson).lack != Domains::Lack::Nothing) {
                report({lackOf(lesson).arg(coursesOf(course)), {}, course});
                return;
            }
        }
    }

    /// Matches the needs to the periods of their resources, and words each shortage as `say(miscount, periods)`.
    template <class Say>
    void match(const std::vector<Need>& needs, Say say) {
        if ((*giveUp_)())
            return;
        const int slots = problem_->days * problem_->periods;
        std::map<ResourceIx, int> firstPlaces;
        std::vector<Seeker> seekers;
        for (const auto& [event, oneOf] : needs) {
            Seeker& seeker = seekers.emplace_back(Seeker{.units = problem_->events[event].length});
            const WeekMask& periods = domains_->of(event).periods;
            for (const ResourceIx resource : oneOf) {
                const int first = firstPlaces.try_emplace(resource, countOf(firstPlaces) * slots).first->second;
                for (int day = 0; day < problem_->days; ++day)
                    forEachPeriod(onDay(periods, day) & ~domains_->closed(resource, day), [&](int period) {
                        seeker.places.push_back(first + (day * problem_->periods) + period);
                    });
            }
        }
        for (const Shortage& shortage : shortages(seekers, countOf(firstPlaces) * slots)) {
            Overload overload{.mustOverlap = true};
            for (const std::size_t seeker : shortage.seekers) {
                overload.events.push_back(needs[seeker].event);
                append(overload.named, needs[seeker].oneOf);
            }
            overload.named = sortedSet(overload.named);
            overload.text = say(overload, countOf(shortage.places));
            report(std::move(overload));
        }
    }

    [[nodiscard]] int openPeriods(ResourceIx person) const {
        int open = 0;
        for (int day = 0; day < problem_->days; ++day)
            open += engine::periodCount(periodsBefore(problem_->periods) & ~domains_->closed(person, day) &
                                        ~onDay(problem_->breaks, day));
        return open;
    }

    void checkPeople() {
        for (const auto& [person, lessons] : domains_->lessonsOfEach()) {
            if (!model_->canClash(person))
                continue;
            std::vector<Need> needs;
            for (const EventIx lesson : lessons)
                needs.push_back({lesson, {person}});
            match(needs, [&, open = openPeriods(person), all = lessons.size()](const Overload& overload, int periods) {
                return (periods == open && overload.events.size() == all
                            ? Text::tr("%1 has %2 and is in for %3", "Ash, 9 lessons, 8 periods")
                            : Text::tr("%1 has %2, for which only %3 can be used", "Ash, 9 lessons, 8 periods"))
                    .arg(namesOf(overload.named, *model_), loadOf(overload.events), Wording::periods(periods));
            });
        }
    }

    void checkRooms() {
        std::vector<Need> needs;
        for (const EventIx lesson : domains_->lessons()) {
            EventGroup holders{lesson};
            append(holders, problem_->events[lesson].companions);
            for (const EventIx holder : holders)
                if (domains_->needsOrdinaryRoom(holder))
                    needs.push_back({holder, domains_->of(holder).rooms});
        }
        match(needs, [&](const Overload& overload, int periods) {
            return Text::tr("%1 must hold %2, for which only %3 can be used", "rooms, 5 lessons, 4 periods")
                .arg(namesOf(overload.named, *model_), loadOf(overload.events), Wording::periods(periods));
        });
    }

    void checkChosenTeachers() {
        std::vector<Need> needs;
        std::set<ResourceIx> candidates;
        for (const EventIx lesson : domains_->lessons()) {
            if (const std::vector<ResourceIx> teachers = candidatesOf(problem_->events[lesson]); !teachers.empty()) {
                needs.push_back({lesson, teachers});
                candidates.insert(teachers.begin(), teachers.end());
            }
        }
        for (const auto& [person, lessons] : domains_->lessonsOfEach())
            if (candidates.contains(person))
                for (const EventIx lesson : lessons)
                    needs.push_back({lesson, {person}});
        match(needs, [&](const Overload& overload, int periods) {
            return Text::tr("%1 must teach %2, for which only %3 can be used", "teachers, 5 lessons, 4 periods")
                .arg(namesOf(overload.named, *model_), loadOf(overload.events), Wording::periods(periods));
        });
    }

    void checkLimits() {
        for (const auto& [resource, lessons] : domains_->lessonsOfEach()) {
            const CountLimits limits = domains_->limitsOn(resource);
            const int most = std::max(0, mostPeriods(domains_->periodsOf(lessons), limits));
            if (!limits.empty() && domains_->lengthOf(lessons) > most)
                report(
                    {Text::tr("%1 has %2 under limits on hours or days that allow only %3", "Ash, 9 lessons, 8 periods")
                         .arg(namesOf({resource}, *model_), loadOf(lessons), Wording::periods(most)),
                     {resource},
                     lessons});
        }
    }

    const Domains* domains_;
    const DemandModel* model_;
    const engine::Problem* problem_;
    const GiveUp* giveUp_;
    std::vector<Overload> found_;
    std::set<EventIx> reported_;
};

} // namespace

std::vector<Overload> findOverloads(const Domains& domains, const GiveUp& giveUp) {
    return Counter(domains, giveUp).run();
}

std::vector<LessonId> lessonsOf(const EventGroup& events, const DemandModel& model) {
    std::vector<LessonId> lessons;
    for (const EventIx event : events)
        lessons.push_back(model.compilation().lessons[event]);
    return sortedSet(lessons);
}

QString namesOf(const std::vector<ResourceIx>& resources, const DemandModel& model) {
    QStringList names;
    for (const ResourceIx resource : resources)
        names.append(nameOf(model.who(resource), model.index()));
    names.removeDuplicates();
    names.sort();
    return listInWords(names);
}

} // namespace orario::explain
