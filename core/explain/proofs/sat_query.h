#pragma once

#include "core/explain/proofs/timetable_variables.h"

#include <set>

namespace orario::explain {

using AttendanceFilter = std::function<bool(const Attendance&)>;

/// Asks the SAT solver whether demands can hold together. Impossible rests on the demands' claims. Possible rests on
/// their measures: a timetable that one of those faults is ruled out, and the solver goes on.
class SatQuery {
public:
    /// The `fixed` demands always hold. The `optional` ones can be asked for in any combination, which is slower.
    SatQuery(const DemandModel& model, const DemandSet& fixed, const DemandSet& optional, GiveUp giveUp,
             Clashes clashes = Clashes::Forbidden);

    /// With these of the optional demands. Negative `conflicts` set no limit on the solver's effort.
    Answer decide(const DemandSet& asked, int conflicts);
    /// After Impossible: those of the asked demands that the proof used.
    [[nodiscard]] DemandSet blamed(const DemandSet& asked) const;

    /// For switchable clashes: with the fixed demands, and only these attendances kept from overlapping.
    Answer decideWith(const AttendanceFilter& keptApart, int conflicts);
    /// After Impossible: those of them that the proof used.
    [[nodiscard]] std::set<Attendance> blamedAttendances(const AttendanceFilter& keptApart) const;

    /// For questions about the switches of the optional demands, which the claims alone then answer. Null if the
    /// formula could not be finished.
    [[nodiscard]] Circuit* circuit() { return usable_ ? &circuit_ : nullptr; }
    [[nodiscard]] Fact guardOf(DemandIx demand) const;

private:
    void build();
    void stateLoad(ResourceIx person, const EventGroup& lessons);
    Answer solve(const DemandSet& asked, const AttendanceFilter& keptApart, int conflicts);
    void stateClaims(const DemandSet& demands, bool forbidding);
    /// False if it had to rule the solver's timetable out.
    bool accept(const DemandSet& demands);
    [[nodiscard]] EventGroup eventsReadBy(engine::TermIx term, const Demand& demand) const;

    const DemandModel* model_;
    Domains domains_;
    Circuit circuit_;
    std::map<DemandIx, Fact> switches_;
    TimetableVariables variables_;
    bool usable_ = true;
};

} // namespace orario::explain
