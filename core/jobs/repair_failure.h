#pragma once

#include <QString>

#include <cstdint>

namespace orario {

/// What is known about a school whose timetable could not be repaired.
enum class RepairFailure : std::uint8_t {
    /// The search for causes was not made, or was cancelled.
    NotExamined,
    /// It is proved that no timetable can keep every must.
    Impossible,
    /// The search for causes came upon a feasible timetable.
    TimetableExists,
    /// That search ran out of time with neither a proof nor a timetable.
    Undecided,
};

/// A sentence or two for the user, which also say that nothing was changed.
QString describe(RepairFailure failure);

} // namespace orario
