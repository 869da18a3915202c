#pragma once

#include "core/solvers/worker.h"
#include "tests/support/small_school.h"

namespace orario::test {

/// A school with all that an operator needs to be tried on it.
struct Workbench {
    explicit Workbench(const School& school) : compilation(compile(school)) {}

    /// Lessons count from 1.
    [[nodiscard]] Slot startOf(int lesson) const { return compilation.slotOf(state.board().spot({lesson - 1}).start); }

    Compilation compilation;
    solvers::Task task{&compilation.problem, compilation.current};
    solvers::Run run{{}};
    solvers::Worker worker{task, run, 0};
    engine::State state{compilation.problem, compilation.current};
};

} // namespace orario::test
