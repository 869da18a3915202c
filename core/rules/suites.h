#pragma once

namespace orario {

class ProblemBuilder;

/// An event holds one room. A lesson that may be in a suite gets a companion event for each of the suite's sets, which
/// holds a room of that set at the same time, or none while the lesson is in an ordinary room.
void addSuiteCompanions(ProblemBuilder& builder);

} // namespace orario
