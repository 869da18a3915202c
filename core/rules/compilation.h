#pragma once

#include "core/engine/problem.h"
#include "core/model/school.h"

namespace orario {

/// Why a timetable has a cost: one of the school's rules, or something that every timetable needs.
enum class Cause : std::uint8_t {
    Rule,
    Clash,
    Unplaced,
    InBreak,
    FixedStart,
    RoomNeed,
    RoomCapacity,
    SuiteRooms,
    SameTeacher,
    NoQualifiedTeacher,
};

using Who = std::variant<std::monostate, TeacherId, ClassId, RoomId>;

/// What a term or a resource of the problem stands for in the school.
struct Origin {
    Cause cause = Cause::Rule;
    std::optional<RuleId> rule;
    Who who;
    std::optional<DayId> day;
};

/// A school as a problem for the engine, with the way back to the school's own ids.
struct Compilation {
    engine::Problem problem;
    /// The school's timetable as it stands.
    engine::Solution current;

    /// A companion maps to its owner's lesson.
    engine::Table<engine::EventIx, LessonId> lessons;
    engine::Table<engine::ResourceIx, Origin> resourceOrigins;
    engine::Table<engine::TermIx, Origin> termOrigins;
    std::vector<DayId> days;
    std::vector<PeriodId> periods;
    /// Rules that are switched on and mean to ask for something, but were left out because of a Flaw.
    int faultyRules = 0;

    [[nodiscard]] Slot slotOf(engine::Start start) const;
    /// `base` with the solution's times, rooms and teachers. Its locks and inactive lessons stay.
    [[nodiscard]] Timetable timetableOf(const engine::Solution& solution, Timetable base) const;
};

/// Locks of the school's timetable narrow where lessons may go. Throws SchoolError if the school is too large.
Compilation compile(const School& school);

} // namespace orario
