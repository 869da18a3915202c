#include "tests/ui/safety_test.h"

#include "core/editing/new_school.h"
#include "core/formats/files.h"
#include "core/io/native/native_format.h"
#include "core/io/sheets/load_import.h"
#include "core/model/lists.h"
#include "tests/support/helpers.h"
#include "tests/support/random_school.h"
#include "tests/ui/window_driver.h"
#include "ui/document/page.h"
#include "ui/files/file_guard.h"
#include "ui/files/recovery_bar.h"
#include "ui/sheets/sheet_spec.h"
#include "ui/timetable/timetable_grid.h"

#include <QApplication>
#include <QDropEvent>
#include <QLabel>
#include <QMimeData>
#include <QProcess>
#include <QPushButton>
#include <QScopeGuard>
#include <QTest>

namespace orario::test {
namespace {

void editSheetAtRandom(School& school, const ui::SheetSpec& sheet, RandomSchools& random) {
    const std::vector<QString> texts{
        "",     "2", "2+1", "Ash",     "Birch, Oak", "Tue",    "Mon 1", "Lab", "Lab + Room 1 / Room 2",
        "8:30", "*", "No",  "Standby", "1A",         "French", "x"};
    const std::vector<ui::RowId> rows = sheet.rows(school);
    const int action = rows.empty() ? 0 : random.below(10);
    const ui::SheetColumn column = random.pick(sheet.columns);
    if (action == 0)
        sheet.add(school, random.pick(texts) + QString::number(random.below(100)));
    else if (action == 1)
        sheet.remove(school, {random.pick(rows)});
    else if (action == 2)
        sheet.duplicate(school, random.pick(rows));
    else if (action == 3 && sheet.move)
        sheet.move(school, random.pick(rows), 1);
    else if (action == 3 && sheet.owner)
        setPreference(school, sheet.owner(random.pick(rows)), random.times(school, 2),
                      static_cast<Preference>(random.below(4)));
    else if (column.set)
        column.set(school, random.pick(rows), random.pick(texts));
    removeDangling(school);
}

void editAtRandom(School& school, RandomSchools& random) {
    static const std::vector sheets{ui::daysSheet(),  ui::periodsSheet(),  ui::teachersSheet(), ui::classesSheet(),
                                    ui::roomsSheet(), ui::subjectsSheet(), ui::coursesSheet(),  ui::coursesSheet()};
    const sheets::Rows loads{{"Class", "Subject", "Teacher", "Hours"},
                             {"1A", "Maths", "Yew", QString::number(1 + random.below(3))}};
    switch (random.below(16)) {
    case 0:
        school.timetable() = solved(school, repeatable(50)).timetable();
        break;
    case 1:
        school.rules.push_back(startingRule(static_cast<RuleKind>(random.below(countOf(families()))), school));
        break;
    case 2:
        school = sheets::importLoads({{{.rows = loads}}}, {.into = school}).school;
        break;
    default:
        editSheetAtRandom(school, random.pick(sheets), random);
    }
}

School schoolWithAFewRules(RandomSchools& random) {
    SmallSchool school = random.rich();
    for (int rule = 0; rule < 4; ++rule)
        random.addRule(school, families()[static_cast<std::size_t>(random.below(countOf(families())))]);
    return solved(school, repeatable(50));
}

void dragAtRandom(WindowDriver& user, RandomSchools& random) {
    user.goTo("Timetable");
    auto* grid = user.shown<ui::TimetableGrid>();
    if (grid == nullptr)
        return;
    QWidget* sheet = grid->viewport();
    const auto anyPoint = [&] { return QPoint(random.below(sheet->width()), random.below(sheet->height() / 3)); };
    const QPoint to = anyPoint();
    QTest::mousePress(sheet, Qt::LeftButton, {}, anyPoint());
    QMouseEvent move(QEvent::MouseMove, to, sheet->mapToGlobal(to), Qt::NoButton, Qt::LeftButton, {});
    QApplication::sendEvent(sheet, &move);
    QTest::mouseRelease(sheet, Qt::LeftButton, {}, to);
}

void actAtRandom(WindowDriver& user, RandomSchools& random) {
    const int kind = random.below(20);
    if (kind == 0) {
        user.open(schoolWithAFewRules(random));
    } else if (kind < 4) {
        user.goTo(random.pick<QString>(
            {"Week", "Teachers", "Classes", "Rooms", "Subjects", "Courses", "Rules", "Timetable"}));
    } else if (kind < 9) {
        dragAtRandom(user, random);
    } else if (kind < 14) {
        if (const auto action =
                random.pick<QString>({"start", "restart", "pause", "stop", "repair", "improve", "undo", "redo"});
            user.canPress(action))
            user.press(action);
    } else {
        for (int count = 0; count < 4 && QApplication::focusWidget() != nullptr; ++count)
            QTest::keyClick(QApplication::focusWidget(),
                            random.pick<Qt::Key>({Qt::Key_Up, Qt::Key_Down, Qt::Key_Right, Qt::Key_Delete, Qt::Key_2,
                                                  Qt::Key_L, Qt::Key_Return, Qt::Key_Escape}));
    }
    user.window().activateWindow();
    QTest::qWait(1);
}

QStringList recoveryCopies() {
    return QDir(ui::dataFolder("recovery")).entryList({"*.orario"});
}

QString noticeText(WindowDriver& user) {
    const auto* bar = user.shown<ui::NoticeBar>();
    return bar == nullptr ? QString() : bar->findChild<QLabel*>()->text();
}

} // namespace

int workUntilKilled(const QString& work) {
    WindowDriver user;
    user.openSample("liceo");
    if (work == u"solving") {
        user.choose("limit", "Until stopped");
        user.press("start");
    } else {
        user.goTo("Teachers");
        type("Noce\n");
    }
    return QApplication::exec();
}

void SafetyTest::randomEditsUndoAndRedoToTheSameFiles() {
    for (std::uint64_t seed = 1; seed <= 25; ++seed) {
        RandomSchools random(seededDraw(seed));
        SmallSchool first = random.rich();
        for (const Family& family : families())
            random.addRule(first, family);
        ui::Document document;
        document.replace(solved(first, repeatable(50)), {});
        std::vector<QByteArray> files{writeNative(document.school()).bytes};
        for (int step = 0; step < 80; ++step) {
            ui::tryEdit(document, {}, [&](School& school) { editAtRandom(school, random); });
            if (document.steps().size() == files.size())
                files.push_back(writeNative(document.school()).bytes);
            QVERIFY(readNative(files.back()).school == document.school());
        }
        QVERIFY(files.size() > 20);
        for (auto file = files.rbegin(); file != files.rend(); ++file, document.undo())
            QCOMPARE(writeNative(document.school()).bytes, *file);
        QVERIFY(!document.isModified());
        for (auto file = files.begin(); file != files.end(); ++file, document.redo())
            QCOMPARE(writeNative(document.school()).bytes, *file);
    }
}

void SafetyTest::aRandomWalkThroughTheWindowKeepsTheSchoolWhole_data() {
    QTest::addColumn<int>("patience");
    QTest::newRow("results come at once") << 60'000;
    QTest::newRow("results come later") << 0;
}

void SafetyTest::aRandomWalkThroughTheWindowKeepsTheSchoolWhole() {
    QFETCH(const int, patience);
    ui::Job::setPatience(std::chrono::milliseconds(patience));
    const auto restore = qScopeGuard([] { ui::Job::setPatience(std::chrono::minutes(1)); });
    RandomSchools random(seededDraw(1));
    WindowDriver user;
    user.agreeToEverything();
    user.open(schoolWithAFewRules(random));
    QSet<QByteArray> files;
    for (int step = 0; step < 400; ++step) {
        actAtRandom(user, random);
        const QByteArray file = writeNative(user.school()).bytes;
        QVERIFY(readNative(file).school == user.school());
        files.insert(file);
    }
    QVERIFY(files.size() > 40);
}

void SafetyTest::editsDuringARunAreKeptAndSolved() {
    WindowDriver user;
    user.openSample("liceo");
    user.choose("limit", "Until stopped");
    user.press("start");
    QVERIFY(eventually([&] { return user.summary().startsWith("All 378"); }));
    user.goTo("Teachers");
    type("Noce\n");
    user.goTo("Courses");
    QTest::keyClick(QApplication::focusWidget(), Qt::Key_Delete);
    QTest::keyClick(QApplication::focusWidget(), Qt::Key_End, Qt::ControlModifier);
    QTest::keyClick(QApplication::focusWidget(), Qt::Key_Home);
    type("Chess\t6C\tOak\t2\n");
    user.goTo("Timetable");
    QVERIFY(eventually([&] { return user.summary().startsWith("All 375"); }));

    // And one so late that the solver never hears of it.
    user.goTo("Subjects");
    type("Poetry\n");
    user.press("stop");
    QCOMPARE(user.school().teachers.front().name, "Noce");
    QCOMPARE(user.school().subjects.front().name, "Poetry");
    QCOMPARE(user.school().timetable().placements.size(), 375U);
}

void SafetyTest::workIsOfferedBackAfterAKill_data() {
    QTest::addColumn<QString>("work");
    QTest::newRow("editing") << "editing";
    QTest::newRow("solving") << "solving";
}

void SafetyTest::workIsOfferedBackAfterAKill() {
    QFETCH(const QString, work);
    QProcess victim;
    victim.start(QApplication::applicationFilePath(), {"work-until-killed", work, "-platform", "offscreen"});
    QVERIFY(eventually([&] { return recoveryCopies().size() == 1; }));
    QVERIFY2(WindowDriver().shown<ui::RecoveryBar>() == nullptr,
             "the work of a window that still runs is not on offer");
    victim.kill();
    victim.waitForFinished();
    {
        WindowDriver user;
        QVERIFY(noticeText(user).contains("unsaved work on liceo.orario"));
        user.click("Recover it");
        QVERIFY(user.window().isWindowModified());
        QCOMPARE(user.school().teachers.front().name, work == u"editing" ? "Noce" : "Abete");
        QCOMPARE(user.school().timetable().placements.size(), work == u"editing" ? 0U : 378U);
        QCOMPARE(recoveryCopies().size(), 1);
        user.willPickFile(folder_.filePath(work + ".orario"));
        user.press("save");
        QCOMPARE(recoveryCopies(), QStringList());
    }
    QVERIFY(WindowDriver().shown<ui::RecoveryBar>() == nullptr);
}

void SafetyTest::aCorruptRecoveryCopyIsReported() {
    writeFile(ui::dataFolder("recovery") + "/damaged.orario", "{\"format\": ");
    WindowDriver user;
    user.willAnswer(QMessageBox::Ok);
    user.click("Recover it");
    QVERIFY(user.messages().value(0).contains("ends too early"));
    user.click("Delete it");
    QCOMPARE(recoveryCopies(), QStringList());
}

void SafetyTest::warnsOfAFileThatIsOpenOrChangedElsewhere() {
    const QString path = folder_.filePath("shared.orario");
    saveSchool(SmallSchool(), path);
    WindowDriver first;
    first.window().open(path);
    QCOMPARE(noticeText(first), "");
    {
        WindowDriver second;
        second.window().open(path);
        QVERIFY(noticeText(second).contains("also open in another window"));
        type(" of trees\n");
        second.press("save");
    }
    QVERIFY(eventually([&] { return noticeText(first).contains("has been changed"); }));
    first.willAnswer(QMessageBox::Cancel);
    first.press("save");
    QVERIFY(first.allAnswersUsed());
    first.click("Open the changed file");
    QVERIFY(first.school().name.endsWith("of trees"));
}

void SafetyTest::opensADroppedFile() {
    WindowDriver user;
    QMimeData file;
    file.setUrls({QUrl::fromLocalFile(samplePath("college"))});
    QDragEnterEvent enter({9, 9}, Qt::CopyAction, &file, Qt::LeftButton, {});
    QDropEvent drop({9, 9}, Qt::CopyAction, &file, Qt::LeftButton, {});
    QApplication::sendEvent(&user.window(), &enter);
    QVERIFY(enter.isAccepted());
    QApplication::sendEvent(&user.window(), &drop);
    QTRY_COMPARE(user.school().teachers.size(), 14U);
}

} // namespace orario::test
