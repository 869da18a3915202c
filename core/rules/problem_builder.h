#pragma once

#include "core/model/cohorts.h"
#include "core/rules/claims.h"

namespace orario {

/// Who pays for a term, and how much.
struct Charge {
    Origin origin;
    Cost unit = engine::oneHard;
    bool flat = false;
};

/// A problem under construction. It begins with the school's resources and lessons, and no terms.
class ProblemBuilder {
public:
    /// Cohorts with the same lessons and the same rules share one resource.
    struct CohortResource {
        ResourceIx resource;
        int multiplicity = 1;
    };

    /// `claims` may be null.
    ProblemBuilder(const School& school, Claims* claims);

    [[nodiscard]] const School& school() const { return index_.school(); }
    [[nodiscard]] const SchoolIndex& index() const { return index_; }
    [[nodiscard]] const Cohorts& cohorts() const { return cohorts_; }
    [[nodiscard]] Compilation& compilation() { return result_; }
    [[nodiscard]] engine::Problem& problem() { return result_.problem; }
    [[nodiscard]] Compilation take() { return std::move(result_); }

    [[nodiscard]] ResourceIx resourceOf(TeacherId teacher) const { return {index_.position(teacher)}; }
    [[nodiscard]] ResourceIx resourceOf(RoomId room) const { return {firstRoom_.value + index_.position(room)}; }
    [[nodiscard]] std::vector<ResourceIx> resourcesOf(const std::vector<RoomId>& rooms) const;
    [[nodiscard]] std::vector<CohortResource> cohortsOf(const std::vector<ClassId>& classes) const;
    [[nodiscard]] const Room& roomOf(ResourceIx room) const;
    /// Inactive lessons have no events, and are left out.
    [[nodiscard]] EventGroup eventsOf(const std::vector<LessonId>& lessons) const;
    [[nodiscard]] const Course& courseOf(EventIx event) const { return index_.courseOf(result_.lessons[event]); }
    [[nodiscard]] const Placement& placementOf(EventIx event) const;
    [[nodiscard]] engine::Start startOf(Slot slot) const;
    [[nodiscard]] WeekMask maskOf(const std::vector<Slot>& times) const;

    /// A resource that these events occupy.
    ResourceIx addTally(const EventGroup& events, const Origin& origin, bool exclusive);
    /// A resource that mirrors a person's, for the lessons that pass the filter.
    ResourceIx filtered(ResourceIx person, std::optional<TagId> tag, bool teachingOnly);
    EventIx addEvent(engine::Event event, LessonId lesson, const engine::Spot& current);

    /// Nothing watches the new term yet. It is invalid, and safe to watch, if it could never cost anything.
    engine::TermIx addTerm(const Charge& charge, std::unique_ptr<const engine::Measure> measure);
    /// Adds `make()` to the claims of the term that was added last. A solver needs none, so none is made for it.
    template <class Make>
    void claim(const Make& make) {
        if (claims_ != nullptr && lastTerm_.valid())
            claims_->ofTerms[lastTerm_].emplace_back(make());
    }
    void watchMask(engine::TermIx term, ResourceIx resource, int day);
    void watchOccupants(engine::TermIx term, ResourceIx resource, int day);
    void watchTimes(engine::TermIx term, const EventGroup& events);
    void watchRooms(engine::TermIx term, const EventGroup& events);

    /// Charges the event for each of its periods in `unwanted`, or for starting in one. A must rules those starts out.
    void avoidTimes(const Charge& charge, EventIx event, std::shared_ptr<const WeekMask> unwanted, bool startsOnly);
    /// Charges the event one unit for a room, or the lack of one, that `unwanted` holds for.
    void avoidRooms(const Charge& charge, EventIx event, std::function<bool(ResourceIx)> unwanted);
    /// Makes these rooms candidates for the event. No room at all is always a candidate.
    void offerRooms(EventIx event, const std::vector<ResourceIx>& rooms, bool asHome);
    /// The rooms offered other than as a home room.
    [[nodiscard]] const std::vector<ResourceIx>& namedRooms(EventIx event) const { return pending_[event].namedRooms; }

    /// After the rules: keeps each event's candidate rooms that break the fewest musts, or its locked one.
    void settleRooms();
    /// After settleRooms(): keeps each event's starts that break no must, or its locked one.
    void settleStarts();

private:
    struct RoomCost {
        Cost unit;
        std::function<bool(ResourceIx)> unwanted;
    };
    /// What the rules have said about an event so far.
    struct Pending {
        /// The starts at which no must on its time is broken.
        WeekMask cleanStarts;
        std::vector<ResourceIx> namedRooms;
        std::vector<ResourceIx> homeRooms;
        std::vector<RoomCost> roomCosts;
    };

    ResourceIx addResource(const Origin& origin, bool exclusive);
    void watchRow(engine::TermIx term, engine::RowIx row, std::vector<engine::TermIx> engine::Row::* watchers);
    void attend(EventIx event, ResourceIx resource);
    void addCourse(const Course& course);
    void addCohorts();
    [[nodiscard]] ClassId smallestCommonClass(const std::vector<int>& cohorts) const;
    [[nodiscard]] WeekMask fittingStarts(int length) const;
    [[nodiscard]] WeekMask searchableStarts(EventIx event) const;

    SchoolIndex index_;
    Cohorts cohorts_;
    Compilation result_;
    Claims* claims_;
    engine::TermIx lastTerm_;
    ResourceIx firstRoom_;
    std::vector<CohortResource> cohortResources_;
    std::unordered_map<int, EventIx> eventOfLesson_;
    std::map<std::tuple<ResourceIx, std::optional<TagId>, bool>, ResourceIx> filtered_;
    engine::Table<EventIx, Pending> pending_;
};

} // namespace orario
