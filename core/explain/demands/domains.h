#pragma once

#include "core/explain/demands/capacity.h"
#include "core/explain/demands/demand_model.h"

#include <unordered_map>

namespace orario::explain {

/// The starts and rooms that a set of demands leaves to each event, ignoring all other events. They are worked out when
/// an event is first asked for.
class Domains {
public:
    enum class Lack : std::uint8_t { Nothing, Time, Room, OpenRoom, Teacher };

    struct Domain {
        WeekMask starts;
        /// The periods that it covers from any of those starts.
        WeekMask periods;
        std::vector<ResourceIx> rooms;
        /// Why there is no start, if there is none.
        Lack lack = Lack::Nothing;
    };

    Domains(const DemandModel& model, const DemandSet& demands);

    [[nodiscard]] const DemandModel& model() const { return *model_; }
    [[nodiscard]] const DemandSet& demands() const { return demands_; }
    [[nodiscard]] bool has(DemandIx demand) const { return chosen_[demand] != 0; }
    /// The lessons of the demanded courses.
    [[nodiscard]] const EventGroup& lessons() const { return lessons_; }
    /// The same, for each person or tally that they occupy wherever they go.
    [[nodiscard]] const std::map<ResourceIx, EventGroup>& lessonsOfEach() const { return lessonsOfEach_; }
    [[nodiscard]] EventGroup lessonsOf(ResourceIx resource) const;
    [[nodiscard]] bool mustPlace(EventIx event) const { return std::ranges::binary_search(lessons_, event); }
    /// The periods in which the resource must be free.
    [[nodiscard]] PeriodMask closed(ResourceIx resource, int day) const;

    [[nodiscard]] const Domain& of(EventIx event) const;
    /// True if the event must have a room, and none of its rooms is a suite.
    [[nodiscard]] bool needsOrdinaryRoom(EventIx event) const;
    /// The periods in which any of the events could be held.
    [[nodiscard]] WeekMask periodsOf(const EventGroup& events) const;
    [[nodiscard]] int lengthOf(const EventGroup& events) const;

    /// The upper limits on the hours and days of a teacher or cohort, or of a tally of some of their lessons.
    [[nodiscard]] CountLimits limitsOn(ResourceIx resource) const;

    /// Visits each of the demands' claims of one form, with its demand.
    template <class Form, class Visit>
    void forEachClaim(Visit visit) const {
        for (const DemandIx index : demands_)
            for (const Claim* claim : (*model_)[index].claims)
                if (const auto* found = std::get_if<Form>(claim))
                    visit(*found, (*model_)[index]);
    }

private:
    [[nodiscard]] Domain workOut(EventIx index) const;
    [[nodiscard]] std::vector<ResourceIx> companionRooms(EventIx companion) const;
    void keepOpenStarts(WeekMask& starts, int length, const std::vector<ResourceIx>& oneOf) const;

    const DemandModel* model_;
    DemandSet demands_;
    engine::Table<DemandIx, char> chosen_;
    EventGroup lessons_;
    std::map<ResourceIx, EventGroup> lessonsOfEach_;
    engine::Table<engine::RowIx, PeriodMask> closed_;
    std::map<ResourceIx, CountLimits> limits_;
    mutable std::unordered_map<int, Domain> known_;
};

int periodCount(const WeekMask& week);
int dayCount(const WeekMask& week);
/// The teachers among whom the solver picks one for the event.
std::vector<ResourceIx> candidatesOf(const engine::Event& event);

/// Visits the periods of a mask in order.
template <class Visit>
void forEachPeriod(PeriodMask periods, Visit visit) {
    for (; periods != 0; periods &= periods - 1)
        visit(engine::firstPeriod(periods));
}

} // namespace orario::explain
