// How quickly the window answers a hand. See docs/measurements.md.

#include "core/advice/comparison.h"
#include "core/advice/loads.h"
#include "core/advice/move_advisor.h"
#include "core/editing/copying.h"
#include "core/formats/files.h"
#include "core/language/language.h"
#include "core/rules/families/list.h"
#include "core/rules/parameters.h"
#include "tests/support/helpers.h"
#include "ui/document/document.h"
#include "ui/sheets/sheet_panel.h"
#include "ui/sheets/sheet_view.h"
#include "ui/timetable/timetable_grid.h"

#include <QApplication>
#include <QElapsedTimer>

#include <benchmark/benchmark.h>

namespace orario::test {
namespace {

School solvedExample(const char* path) {
    return solved(loadSchool(fetExample(QString("FET-5-official/") + path)).school, untilFeasible(500'000'000));
}

/// 1,500 lessons or a few more, with rooms.
const School& largeSchool() {
    static const School school = solvedExample("Namibia/by-Bobby/set-7-2016/ConcordiaY2016T2a.fet");
    return school;
}

LessonId movableLesson(const School& school, engine::Random& random) {
    for (;;) {
        const Lesson& lesson = random.pick(random.pick(school.courses).lessons);
        if (lesson.active && !lesson.fixedStart && !school.timetable().placementOf(lesson.id).timeLocked)
            return lesson.id;
    }
}

/// Times each call of `measured`, and reports the slowest beside the mean.
template <class Prepare, class Measured>
void timeEach(benchmark::State& state, Prepare prepare, Measured measured) {
    double slowest = 0;
    while (state.KeepRunning()) {
        const auto input = prepare();
        QElapsedTimer clock;
        clock.start();
        measured(input);
        const double seconds = static_cast<double>(clock.nsecsElapsed()) / 1e9;
        state.SetIterationTime(seconds);
        slowest = std::max(slowest, seconds);
    }
    state.counters["slowest_ms"] = slowest * 1000;
}

/// The first pick-up after an edit, which also compiles the school.
void firstHintsAfterAnEdit(benchmark::State& state) {
    const School& school = largeSchool();
    engine::Random random(1);
    timeEach(
        state, [&] { return movableLesson(school, random); },
        [&](LessonId lesson) { benchmark::DoNotOptimize(MoveAdvisor(school).hintsFor(lesson)); });
    state.counters["lessons"] = assess(school).lessons;
}

void hintsForAllSlots(benchmark::State& state) {
    MoveAdvisor advisor(largeSchool());
    engine::Random random(1);
    timeEach(
        state, [&] { return movableLesson(largeSchool(), random); },
        [&](LessonId lesson) {
            for (const MoveHint& hint : advisor.hintsFor(lesson))
                benchmark::DoNotOptimize(advisor.reasonFor(lesson, hint));
        });
}

void chainSuggestion(benchmark::State& state) {
    MoveAdvisor advisor(largeSchool());
    engine::Random random(1);
    const auto forbiddenDrop = [&] {
        for (;;) {
            const LessonId lesson = movableLesson(largeSchool(), random);
            if (const MoveHint hint = random.pick(advisor.hintsFor(lesson)); hint.kind == MoveHint::Kind::Forbidden)
                return std::pair{lesson, hint};
        }
    };
    timeEach(state, forbiddenDrop, [&](const auto& drop) {
        state.counters["found"] += advisor.chainSearch(drop.first, drop.second)(MoveAdvisor::chainTime) ? 1 : 0;
    });
}

/// The whole of a 1920 × 1080 grid.
void fullRepaint(benchmark::State& state) {
    const School& school = largeSchool();
    ui::TimetableGrid grid([](LessonId) { return QString(); });
    grid.resize(1920, 1080);
    grid.show();
    grid.setContent(ui::gridContent(SchoolIndex(school), school.timetable(), assess(school),
                                    {static_cast<ui::RowsBy>(state.range(0))}));
    QApplication::processEvents();
    timeEach(state, [] { return 0; }, [&](int) { grid.viewport()->repaint(); });
}

/// One teacher becomes unavailable at the time of one of their lessons.
void repairAfterAnAbsence(benchmark::State& state, const char* path, solvers::RepairLength length) {
    const School original = solvedExample(path);
    engine::Random random(1);
    std::vector<std::size_t> moved;
    const auto withAnAbsence = [&] {
        for (const SchoolIndex index(original);;) {
            const LessonId lesson = movableLesson(original, random);
            if (const std::vector<TeacherId>& teachers = index.courseOf(lesson).teachers; !teachers.empty()) {
                School school = original;
                school.rules.push_back({nextId(school.rules),
                                        RuleKind::Availability,
                                        Selection<Teacher>{.ids = {teachers.front()}},
                                        {arg::times({*school.timetable().placementOf(lesson).start})}});
                // No timetable is left if the teacher had no period to spare.
                if (!loadsOf(SchoolIndex(school)).teachers.at(teachers.front()).isOver())
                    return school;
            }
        }
    };
    timeEach(state, withAnAbsence, [&](const School& school) {
        SolveOptions options{.limits = {.seconds = length == solvers::RepairLength::Quick ? 5 : 20}};
        options.chooseRepair(length);
        const School result = solved(school, options);
        state.counters["mended"] += assess(result).cost.feasible() ? 1 : 0;
        moved.push_back(compare(school, school.timetable(), result.timetable()).size());
    });
    std::ranges::sort(moved);
    state.counters["median_moved"] = static_cast<double>(moved[(moved.size() - 1) / 2] + moved[moved.size() / 2]) / 2;
    state.counters["most_moved"] = static_cast<double>(moved.back());
}

/// From Enter in a cell to the repainted sheet, in the largest of FET's examples.
void editACourse(benchmark::State& state) {
    ui::Document document;
    document.replace(
        loadSchool(fetExample("FET-5-official/Tunisia/Licee-secondaire-Hanibal-a-L-Ariana/Diff1TverouillageTPass3.fet"))
            .school,
        {});
    ui::SheetPanel sheet(document, ui::coursesSheet());
    sheet.resize(1366, 700);
    sheet.show();
    QApplication::processEvents();
    int lessons = 0;
    timeEach(
        state, [&] { return QString::number(1 + (++lessons % 3)); },
        [&](const QString& text) {
            qobject_cast<ui::SheetModel*>(sheet.view().model())->enter({{3, 3, text}});
            sheet.repaint();
        });
}

void registerBenchmarks() {
    const auto add = [](benchmark::internal::Benchmark* added, int trials) {
        return added->UseManualTime()->Unit(benchmark::kMillisecond)->Iterations(trials);
    };
    add(benchmark::RegisterBenchmark("first hints after an edit", firstHintsAfterAnEdit), 50);
    add(benchmark::RegisterBenchmark("hints and reasons for all slots", hintsForAllSlots), 200);
    add(benchmark::RegisterBenchmark("chain suggestion", chainSuggestion), 50);
    add(benchmark::RegisterBenchmark("full repaint", fullRepaint), 50)->DenseRange(0, 2);
    add(benchmark::RegisterBenchmark("edit a course", editACourse), 20);
    for (const char* path : {"Brazil/1/Brazil.fet", "Italy/2007/simple/simpler-Italian.fet",
                             "Belize/Sacred-Heart-College/shc-2007/sacred_heart_college.fet"})
        add(benchmark::RegisterBenchmark(qPrintable("repair " + QString(path).section('/', -1)), repairAfterAnAbsence,
                                         path, solvers::RepairLength::Quick),
            20);
    add(benchmark::RegisterBenchmark("longer repair Brazil.fet", repairAfterAnAbsence, "Brazil/1/Brazil.fet",
                                     solvers::RepairLength::Longer),
        20);
}

} // namespace
} // namespace orario::test

int main(int argc, char** argv) {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    benchmark::Initialize(&argc, argv);
    const QApplication application(argc, argv);
    orario::useLanguage({});
    orario::test::registerBenchmarks();
    benchmark::RunSpecifiedBenchmarks();
}
