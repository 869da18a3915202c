// How many moves a search makes in a second, and how soon each method stops. See docs/speed.md.

#include "core/formats/files.h"
#include "core/solvers/attempt.h"
#include "tests/support/helpers.h"

#include <QCoreApplication>
#include <QElapsedTimer>

#include <benchmark/benchmark.h>

namespace orario::test {
namespace {

School officialExample(const char* path) {
    return loadSchool(fetExample(QString("FET-5-official/") + path)).school;
}

void movesOfAutomatic(benchmark::State& state, const char* path) {

    const Compilation compilation = compile(officialExample(path));
    const solvers::Task task{&compilation.problem, compilation.current};
    solvers::Run run({.target = {0, -1}});
    solvers::Worker worker(task, run, 0);
    solvers::Attempt attempt(worker, task.start, {});
    while (state.KeepRunning())
        attempt.advance(100);
    state.SetItemsProcessed(worker.steps());
}

/// The slowest stop, at several moments of a run, over the method's presets.
void stopping(benchmark::State& state, const solvers::Solver& solver, const School& school) {
    std::int64_t slowest = 0;
    while (state.KeepRunning()) {
        for (const solvers::Preset preset : {solvers::Preset::Standard, solvers::Preset::Paper}) {
            for (const int milliseconds : {0, 60, 400}) {
                SolveOptions options{.solver = &solver, .threads = 1};
                options.settings.choose(preset);
                SolveJob job(school, options);
                job.waitForEnd(milliseconds);
                QElapsedTimer clock;
                clock.start();
                job.run().stop();
                job.waitForEnd(-1);
                slowest = std::max<std::int64_t>(slowest, clock.elapsed());
            }
        }
    }
    state.counters["slowest_ms"] = static_cast<double>(slowest);
}

} // namespace
} // namespace orario::test

int main(int argc, char** argv) {
    using namespace orario;
    const QCoreApplication application(argc, argv);
    constexpr const char* large = "Namibia/by-Bobby/set-7-2016/ConcordiaY2016T2a.fet";
    constexpr const char* largest = "Tunisia/Licee-secondaire-Hanibal-a-L-Ariana/Diff1TverouillageTPass3.fet";
    const auto nameOf = [](const char* path) { return QString(path).section('/', -1).toStdString(); };
    for (const char* path : {"Brazil/1/Brazil.fet", "Italy/2007/simple/simpler-Italian.fet", large, largest})
        benchmark::RegisterBenchmark(("moves/" + nameOf(path)).c_str(), test::movesOfAutomatic, path);
    for (const char* path : {large, largest}) {
        const School school = test::officialExample(path);
        for (const solvers::Solver& solver : solvers::allSolvers())
            benchmark::RegisterBenchmark(("stop/" + std::string(solver.name) + '/' + nameOf(path)).c_str(),
                                         test::stopping, solver, school)
                ->Iterations(1);
    }
    benchmark::Initialize(&argc, argv);
    benchmark::RunSpecifiedBenchmarks();
}
