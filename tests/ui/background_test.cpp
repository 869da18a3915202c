#include "tests/ui/background_test.h"

#include "core/formats/files.h"
#include "tests/support/helpers.h"
#include "tests/support/small_school.h"
#include "tests/ui/window_driver.h"
#include "ui/background/waiting.h"
#include "ui/sheets/sheet_model.h"
#include "ui/sheets/sheet_view.h"
#include "ui/solving/cost_plot.h"
#include "ui/widgets/curve_chart.h"

#include <QApplication>
#include <QDialog>
#include <QGraphicsView>
#include <QProgressBar>
#include <QSemaphore>
#include <QSignalSpy>
#include <QTest>
#include <QThread>

namespace orario::test {
namespace {

/// Once the waiting dialog shows this much progress, presses Escape in it and then calls `afterwards`.
void escapeAt(int percent, QTimer& timer, const std::function<void()>& afterwards) {
    QObject::connect(&timer, &QTimer::timeout, [percent, afterwards, &timer] {
        QWidget* dialog = QApplication::activeModalWidget();
        if (dialog == nullptr || dialog->findChild<QProgressBar*>()->value() != percent)
            return;
        timer.stop();
        QTest::keyClick(dialog, Qt::Key_Escape);
        afterwards();
    });
    timer.start(10);
}

ui::SheetModel& sheetOf(WindowDriver& user, const QString& page) {
    user.goTo(page);
    return *qobject_cast<ui::SheetModel*>(user.shown<ui::SheetView>()->model());
}

} // namespace

void BackgroundTest::init() {
    ui::Job::setPatience({});
}

void BackgroundTest::aJobHandsBackOnlyItsNewestResult() {
    QSemaphore begun;
    QSemaphore gate;
    QList<int> ran;
    QList<int> handedBack;
    ui::Job job;
    for (const int number : {1, 2, 3}) {
        job.start(
            [&, number](ui::JobControl&) {
                begun.release();
                gate.acquire();
                ran.append(number);
                return number;
            },
            [&](int result) { handedBack.append(result); }, {});
        begun.acquire(number == 1 ? 1 : 0);
    }
    gate.release(3);
    QVERIFY(eventually([&] { return !job.isRunning(); }));
    QCOMPARE(ran, (QList{1, 3}));
    QCOMPARE(handedBack, QList{3});
}

void BackgroundTest::aFailedJobGivesItsCause() {
    const auto failing = [](auto error) {
        return errorOf([&] { ui::waitFor({}, [error](ui::JobControl&) -> int { throw decltype(error)(error); }); });
    };
    QCOMPARE(failing(SchoolError("row 3", "no hours")), "row 3: no hours");
    QCOMPARE(failing(std::bad_alloc()), "there is not enough memory");
}

void BackgroundTest::waitingShowsProgressAndCanBeCancelled() {
    QSemaphore gate;
    std::atomic<bool> committed = true;
    QTimer user;
    escapeAt(25, user, [&] { gate.release(); });
    const auto work = [&](ui::JobControl& control) {
        control.setProgress(1, 4);
        gate.acquire();
        return committed = control.commit();
    };
    QVERIFY(!ui::waitFor("Working…", work).has_value());
    QVERIFY(eventually([] { return !ui::Job::isAnyBusy(); }));
    QVERIFY(!committed);
}

void BackgroundTest::committedWorkCannotBeCancelled() {
    QSemaphore gate;
    QTimer user;
    escapeAt(50, user, [&] { gate.release(); });
    const auto work = [&](ui::JobControl& control) {
        const bool committed = control.commit();
        control.setProgress(1, 2);
        gate.acquire();
        return committed;
    };
    QCOMPARE(ui::waitFor("Writing…", work), std::optional(true));
}

void BackgroundTest::anAssessmentFollowsItsEdit() {
    SmallSchool school;
    school.lesson(at(mon, 1));
    school.lesson(at(mon, 1));
    ui::Document document;
    document.replace(school, {});
    QVERIFY(document.awaitAdvisor() != nullptr);
    QVERIFY(!document.assessment().cost.feasible());

    // The second comes before the first has been assessed.
    document.edit({}, [](School& edited) { edited.courses[0].lessons[0].length = 2; });
    document.edit({}, [](School& edited) { edited.timetable().placements[{2}].start = at(tue, 1); });
    QVERIFY(eventually([&] { return document.isAssessed(); }));
    QCOMPARE(document.assessment().cost, noCost);
    QCOMPARE(document.assessment().periods, 3);
}

void BackgroundTest::stopsSavesAndExportsWithoutWaiting() {
    const QTemporaryDir folder;
    WindowDriver user;
    user.openSample("liceo");
    // Stop comes before the run has been launched.
    user.press("start");
    user.press("stop");
    QVERIFY(eventually([&] { return !user.window().solver().isRunning(); }));
    QVERIFY(eventually([&] { return user.summary().startsWith("All 378 lessons placed"); }));

    user.willPickFile(folder.filePath("a.orario"));
    user.press("save");
    QVERIFY(!user.window().isWindowModified());
    QVERIFY(loadSchool(folder.filePath("a.orario")).school == user.school());
    user.willPickFile(folder.filePath("a.html"));
    user.press("html");
    QVERIFY(readFile(folder.filePath("a.html")).contains("Abete"));
}

void BackgroundTest::aRenameRestartsNothing() {
    WindowDriver user;
    user.openSample("liceo");
    user.choose("limit", "Until stopped");
    const ui::SolveController& solver = user.window().solver();
    const QSignalSpy improvements(&solver, &ui::SolveController::improved);
    const QSignalSpy polls(&solver, &ui::SolveController::progressed);
    const auto afterSomePolls = [&] {
        return eventually([&, wanted = polls.size() + 5] { return polls.size() > wanted; });
    };
    user.press("start");
    QVERIFY(eventually([&] { return !improvements.isEmpty(); }));
    // A paused run has nothing new to show, whereas a new one shows its first timetable.
    user.press("pause");
    QVERIFY(afterSomePolls() && afterSomePolls());
    const qsizetype before = improvements.size();
    const MoveAdvisor* advisor = user.window().document().advisor();

    QCOMPARE(sheetOf(user, "Teachers").enter({{0, 0, "Noce"}}), "");
    QVERIFY(user.window().document().isAssessed());
    QCOMPARE(user.window().document().advisor(), advisor);
    QVERIFY(afterSomePolls());
    QCOMPARE(improvements.size(), before);

    QCOMPARE(sheetOf(user, "Courses").enter({{0, 3, "1"}}), "");
    QVERIFY(eventually([&] { return improvements.size() > before; }));
}

void BackgroundTest::anEditPastTheEnginesLimitsIsRefused() {
    constexpr int courses = 60;
    SmallSchool school;
    for (int course = 0; course < courses; ++course)
        school.course(std::vector(10, 1));
    // A lesson in this suite takes 121 of the engine's 65,535 events.
    school.rooms.push_back({{{9}, "Wing"}, {}, {}, {}, std::vector<std::vector<RoomId>>(120, {room1})});
    WindowDriver user;
    user.open(school);
    ui::SheetModel& sheet = sheetOf(user, "Courses");
    int rooms = 0;
    while (sheet.headerData(rooms, Qt::Horizontal, Qt::DisplayRole) != "Room")
        ++rooms;
    std::vector<ui::SheetModel::Entry> entries;
    entries.reserve(courses);
    for (int row = 0; row < courses; ++row)
        entries.push_back({row, rooms, "Wing"});

    QCOMPARE(sheet.enter(entries), "the school has more than 65535 lessons and rooms of suites");
    QVERIFY(user.school() == school);
    QCOMPARE(sheet.enter({entries.front()}), "");
    QCOMPARE(user.school().courses.front().rooms.size(), 1U);
}

void BackgroundTest::aPlotHasFewTicksAtAnyRange() {
    ui::CurveChart chart;
    chart.resize(600, 200);
    chart.show();
    const QGraphicsScene* scene = chart.findChild<QGraphicsView*>()->scene();
    qsizetype mostItems = 0;
    const auto count = [&] { mostItems = std::max(mostItems, scene->items().size()); };
    // Without the care that the chart takes, these ranges ask Qt for more ticks than memory can hold.
    const double infinite = std::numeric_limits<double>::infinity();
    for (const bool logarithmic : {false, true}) {
        chart.setLogarithmic(logarithmic);
        for (const double highest : {1e-9, 1e15, 0.0, 1e300, 3.0, infinite, std::nan(""), 1e7}) {
            chart.setCurves({{"cost", QPen(), {{0, highest}, {highest, 1}}}});
            for (int zoom = 0; zoom < 60; ++zoom)
                chart.zoomIn();
            count();
            chart.showAll();
            chart.repaint();
            count();
        }
        QVERIFY(chart.shownRange().contains(QPointF(1e7 - 1, 1e7)));
    }
    QVERIFY(mostItems < 400);
}

void BackgroundTest::aHugeFirstCostDoesNotFlattenThePlot() {
    std::vector<solvers::Progress> history;
    for (const double points : {15'000.0, 6.0, 5.0, 4.0, 3.0})
        history.push_back({static_cast<double>(history.size()), engine::Cost::ofPoints(points)});
    ui::CostPlot plot;
    plot.plot(history);
    const QRectF range = plot.findChildren<ui::CurveChart*>().last()->shownRange();
    QVERIFY(range.bottom() > 6 && range.bottom() < 30);
}

} // namespace orario::test
