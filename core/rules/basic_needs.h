#pragma once

namespace orario {

class ProblemBuilder;

/// Adds the terms that every school has without asking: each lesson is placed, outside breaks, at its fixed hour, in a
/// room that fits, and with one teacher for its course.
void addBasicNeeds(ProblemBuilder& builder);

} // namespace orario
