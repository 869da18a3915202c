#pragma once

#include "core/explain/proofs/timetable_variables.h"

#include <set>

namespace orario::explain {

using AttendanceFilter = std::function<bool(const Attendance&)>;

/// Asks the SAT solver whether demands can hold together. The formula is built from their claims, which may say less
/// than the rules do. So Impossible is certain, but a timetable that the solver finds is checked against the rules' own
/// measures. If it breaks one, it is ruled out and the solver goes on.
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

    /// For callers that put their own questions about the optional demands; the answers then rest on the claims alone.
    /// Null if the formula could not be finished.
    [[nodiscard]] Circuit* circuit() { return usable_ ? &circuit_ : nullptr; }
    [[nodiscard]] Fact guardOf(DemandIx demand) const;

private:
    void build();
    void stateLoad(ResourceIx person, const EventGroup& lessons);
    Answer solve(const DemandSet& asked, const AttendanceFilter& keptApart, int conflicts);
    void stateClaims(const DemandSet& demands, bool forbidding);
    /// Checks the solver's timetable against the measures. If it breaks one, rules it out and returns false.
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
