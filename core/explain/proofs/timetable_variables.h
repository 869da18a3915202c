#pragma once

#include "core/explain/demands/domains.h"
#include "core/explain/proofs/circuit.h"

namespace orario::explain {

/// That an event takes up a teacher, cohort or room.
struct Attendance {
    Who who;
    EventIx event;
    bool operator==(const Attendance&) const = default;
    bool operator<(const Attendance& other) const { return std::tie(who, event) < std::tie(other.who, other.event); }
};

enum class Clashes : std::uint8_t {
    Forbidden,
    /// Two attendances exclude each other only while both of their switches are on.
    Switchable,
};

/// The SAT variables of a timetable without clashes: each event's start, room and teacher. To keep the formula small,
/// an event gets variables ("enters") only when it is first asked for. Until then it counts as unplaced.
class TimetableVariables {
public:
    struct OfEvent {
        /// For each slot of the week.
        Facts starts;
        Fact placed;
        /// "No room" is among them if it is allowed.
        std::map<ResourceIx, Fact> rooms;
        /// For each candidate.
        Facts teachers;
    };

    /// The demands of `domains` always hold. Each of the others holds while its switch is on.
    TimetableVariables(Circuit& circuit, const Domains& domains, const std::map<DemandIx, Fact>& switches,
                       Clashes clashes);

    [[nodiscard]] bool has(EventIx event) const { return events_.contains(event); }
    const OfEvent& of(EventIx event);
    [[nodiscard]] PeriodMask possibleStarts(EventIx event, int day) const {
        return engine::onDay(domains_->of(event).starts, day);
    }
    Fact startsIn(EventIx event, int day, PeriodMask periods);
    Fact held(EventIx event, int day, PeriodMask periods);
    Fact occupies(EventIx event, ResourceIx resource);
    /// Counts only the events that have entered so far.
    Fact busy(ResourceIx resource, int day, int period);
    /// Enters every event that could occupy the resource.
    void enterUsersOf(ResourceIx resource);

    /// While true, the event overlaps no other of this person or room for which the same is true.
    Fact keptApart(ResourceIx resource, EventIx event);
    /// Those that have been made so far. Empty unless clashes are switchable.
    [[nodiscard]] const std::map<Attendance, Fact>& clashSwitches() const { return clashSwitches_; }

    /// After the circuit has answered Possible.
    [[nodiscard]] engine::Solution solution() const;

private:
    [[nodiscard]] std::vector<ResourceIx> roomsWorthTrying(EventIx event) const;
    void enterLesson(EventIx index, OfEvent& facts);
    void enterRooms(EventIx index, OfEvent& facts);
    void tieToSuite(EventIx companion, const OfEvent& facts);
    void applySwitchedClaims(EventIx index, const OfEvent& facts);
    void takeCells(EventIx event, ResourceIx resource);
    Facts oneOf(std::size_t count, Fact ifTrue);

    Circuit* circuit_;
    const Domains* domains_;
    const DemandModel* model_;
    const engine::Problem* problem_;
    const std::map<DemandIx, Fact>* switches_;
    std::map<EventIx, OfEvent> events_;
    /// The choice of teacher, shared by a course's lessons and filed under the first of them.
    std::map<EventIx, Facts> teachers_;
    /// Whether each period of a teacher, cohort or ordinary room is taken.
    engine::Table<engine::CellIx, Fact> busy_;
    Clashes clashes_;
    std::map<Attendance, Fact> clashSwitches_;
    /// The same as busy_, but only by attendances whose switch is on.
    std::map<engine::CellIx, Fact> reserved_;
};

} // namespace orario::explain
