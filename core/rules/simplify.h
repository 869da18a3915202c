#pragma once

namespace orario {

struct Compilation;

/// Leaves the search less to do, without changing which timetables are feasible or what they cost.
void simplify(Compilation& compilation);

} // namespace orario
