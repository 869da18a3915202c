#include "tests/ui/window_test.h"

#include "core/formats/files.h"
#include "tests/support/helpers.h"
#include "tests/support/small_school.h"
#include "tests/ui/window_driver.h"
#include "ui/solving/cost_plot.h"
#include "ui/timetable/timetable_grid.h"
#include "ui/widgets/notice_bar.h"

#include <QAbstractButton>
#include <QPlainTextEdit>
#include <QTest>
#include <QTreeWidget>

namespace orario::test {
namespace {

void startEndlessRun(WindowDriver& user) {
    user.openSample("liceo");
    user.choose("limit", "Until stopped");
    user.press("start");
    QVERIFY(eventually([&] { return user.summary().startsWith("All 378 lessons placed"); }));
}

} // namespace

void WindowTest::solvesStopsSavesAndReopens() {
    WindowDriver user;
    QVERIFY(!user.canPress("start"));
    startEndlessRun(user);
    QVERIFY(eventually([&] { return user.summary().contains("no clashes"); }));
    QVERIFY(user.school().timetable().placements.empty());
    user.press("stop");
    QVERIFY(!user.window().solver().isRunning());
    QVERIFY(user.window().isWindowModified());
    const School result = user.school();
    QCOMPARE(assess(result).cost.hard, 0);

    user.press("undo");
    QCOMPARE(user.summary(), "378 lessons, none placed yet");
    user.press("redo");
    user.willPickFile(folder_.filePath("solved"));
    user.press("save");
    QVERIFY(!user.window().isWindowModified());
    const QString summary = user.summary();
    user.press("close");
    QTRY_VERIFY(user.find<QAbstractButton>("solved.orario")->isVisible());

    user.willPickFile(folder_.filePath("solved.orario"));
    user.press("open");
    QVERIFY(user.school() == result);
    QCOMPARE(user.summary(), summary);
}

void WindowTest::everyMethodRunsLiveAndPauses_data() {
    QTest::addColumn<QString>("method");
    for (const char* method : {"Automatic", "Genetic", "Memetic", "Tabu search"})
        QTest::newRow(method) << method;
}

void WindowTest::everyMethodRunsLiveAndPauses() {
    QFETCH(const QString, method);
    WindowDriver user;
    user.openSample("liceo");
    user.choose("method", method);
    user.press("start");
    QCOMPARE(user.window().solver().options().solver->title, method);
    QCOMPARE(user.window().solver().options().limits.seconds, 60);
    QVERIFY(eventually([&] { return user.find<ui::CostPlot>()->pointCount() > 1; }));
    QVERIFY(user.find<ui::CostPlot>()->isVisible());
    QVERIFY(eventually([&] { return user.find<ui::TimetableGrid>()->content().rows[0].blocks.size() == 19U; }));

    user.press("pause");
    QVERIFY(user.window().solver().isPaused());
    user.press("pause");
    QVERIFY(!user.window().solver().isPaused());
    user.press("pause");
    user.press("stop");
    QCOMPARE(assess(user.school()).unplaced, 0);
}

void WindowTest::closingDuringARunIsSafe() {
    WindowDriver user;
    startEndlessRun(user);
    user.willAnswer(QMessageBox::Cancel);
    QVERIFY(!user.window().close());
    QVERIFY(user.window().solver().isRunning());

    user.willAnswer(QMessageBox::Save);
    user.willPickFile(folder_.filePath("closed.orario"));
    QVERIFY(user.window().close());
    QVERIFY(!user.window().solver().isRunning());
    QCOMPARE(assess(loadSchool(folder_.filePath("closed.orario")).school).unplaced, 0);

    WindowDriver destroyedWhilePaused;
    startEndlessRun(destroyedWhilePaused);
    destroyedWhilePaused.press("pause");
}

void WindowTest::aBadFileLeavesTheOpenSchool_data() {
    QTest::addColumn<QByteArray>("bytes");
    QTest::addColumn<QString>("cause");
    QByteArray good = readFile(samplePath("college"));
    QTest::newRow("missing") << QByteArray() << "there is no such file";
    QTest::newRow("empty") << QByteArray("") << "the file is empty";
    QTest::newRow("truncated") << good.left(3000) << "ends too early";
    QTest::newRow("wrong kind") << QByteArray("Teacher;Class") << "not an Orario school";
    QTest::newRow("newer") << good.replace("\"version\": 1", "\"version\": 99") << "format version 99";
}

void WindowTest::aBadFileLeavesTheOpenSchool() {
    QFETCH(const QByteArray, bytes);
    QFETCH(const QString, cause);
    const QString path = folder_.filePath(QString(QTest::currentDataTag()) + ".orario");
    if (!bytes.isNull())
        writeFile(path, bytes);
    WindowDriver user;
    startEndlessRun(user);
    const School before = user.school();
    user.willAnswer(QMessageBox::Ok);
    user.window().open(path);
    QVERIFY2(user.messages().value(0).contains(cause), qPrintable(user.messages().value(0)));
    QVERIFY(user.school() == before);
    QVERIFY(user.window().solver().isRunning());
}

void WindowTest::aFailedSaveKeepsTheWork() {
    const QDir gone(folder_.filePath("gone"));
    QVERIFY(gone.mkpath("."));
    writeFile(gone.filePath("a.orario"), readFile(samplePath("liceo")));
    WindowDriver user;
    user.window().open(gone.filePath("a.orario"));
    user.press("start");
    user.press("stop");
    QVERIFY(QDir(gone).removeRecursively());
    user.willAnswer(QMessageBox::Save);
    user.willAnswer(QMessageBox::Ok);
    QVERIFY(!user.window().close());
    QVERIFY(user.messages().last().contains("cannot be written"));
    QVERIFY(user.window().isWindowModified());
}

void WindowTest::showsDutiesFixedHoursAndDaysOff() {
    SmallSchool school;
    school.lesson(at(mon, 1), {.length = 2});
    school.lesson(at(mon, 3), {.classes = {}, .kind = CourseKind::Standby});
    school.lesson(at(wed, 2), {.classes = {}, .kind = CourseKind::Training});
    school.courses.back().lessons[0].fixedStart = at(wed, 2);
    school.lesson(at(mon, 2), {.teachers = {birch}});
    WindowDriver user;
    user.open(school);

    auto* grid = user.find<ui::TimetableGrid>();
    const ui::GridRow& row = grid->content().rows[0];
    QStringList cells;
    for (const ui::GridBlock& block : row.blocks)
        cells.append(QStringLiteral("%1@%2%3%4")
                         .arg(block.label)
                         .arg(block.column)
                         .arg(block.pinned ? " fixed" : "", block.breaksAMust ? " clash" : ""));
    QCOMPARE(cells, (QStringList{"1A@0 clash", "S@2", "T@13 fixed"}));
    QCOMPARE(row.daysOff, std::vector{1});
    QCOMPARE(user.find<QTreeWidget>("problems")->topLevelItem(0)->text(0),
             "1A has 2 lessons at once on Mon 2: Maths 1A (Ash) and Maths 1A (Birch)");

    for (const Qt::Key key : {Qt::Key_Right, Qt::Key_Right, Qt::Key_Down})
        QTest::keyClick(grid, key);
    QCOMPARE(grid->accessibleDescription(), "Birch, Mon 2 · Maths 1A (Birch)");
}

void WindowTest::showsParallelLessonsOfAClass() {
    SmallSchool school;
    school.lesson(at(mon, 1), {.length = 2, .classes = {twoB}});
    school.lesson(at(tue, 1), {.classes = {french}});
    school.lesson(at(tue, 1), {.teachers = {birch}, .classes = {german}, .subject = art});
    WindowDriver user;
    user.open(school);
    user.choose("rowsBy", "Classes");
    const std::vector<ui::GridRow>& rows = user.find<ui::TimetableGrid>()->content().rows;
    QCOMPARE(rows.size(), 2U);
    QStringList cells;
    for (const ui::GridBlock& block : rows[1].blocks)
        cells.append(QStringLiteral("%1 %2/%3").arg(block.label).arg(block.lane + 1).arg(block.lanes));
    QCOMPARE(cells, (QStringList{"Maths 1/1", "Maths 1/2", "Art 2/2"}));
}

void WindowTest::opensAFetTimetableWithItsReport() {
    SmallSchool school;
    school.lesson(at(tue, 3));
    school.foreign.push_back({.name = "ConstraintOfTheFuture", .xml = "<ConstraintOfTheFuture/>"});
    const QString path = folder_.filePath("school.fet");
    saveSchool(school, path);
    const QByteArray original = readFile(path);
    WindowDriver user;
    user.window().open(path);
    QCOMPARE(user.find<ui::TimetableGrid>()->content().rows[0].blocks.at(0).column, 8);
    QVERIFY(user.shown<ui::NoticeBar>());
    QVERIFY(user.shown<QPlainTextEdit>()->toPlainText().contains("ConstraintOfTheFuture"));
    QVERIFY(user.summary().endsWith("1 imported rule not checked"));

    user.press("unlock");
    QVERIFY(!user.school().timetable().placementOf({1}).timeLocked);
    user.willPickFile(folder_.filePath("from-fet.orario"));
    user.press("save");
    user.willPickFile(folder_.filePath("back.fet"));
    user.press("export");
    QVERIFY(user.allAnswersUsed());
    QCOMPARE(readFile(path), original);
    QCOMPARE(readFile(folder_.filePath("back.fet")), original);
}

} // namespace orario::test
