#include "tests/ui/hand_editing_test.h"

#include "tests/support/small_school.h"
#include "tests/ui/window_driver.h"
#include "ui/sheets/sheet_model.h"
#include "ui/sheets/sheet_view.h"
#include "ui/timetable/lesson_tray.h"
#include "ui/timetable/timetable_grid.h"
#include "ui/widgets/notice_bar.h"

#include <QAccessible>
#include <QApplication>
#include <QComboBox>
#include <QLabel>
#include <QMouseEvent>
#include <QTabWidget>
#include <QTest>
#include <QTreeWidget>

namespace orario::test {
namespace {

constexpr LessonId mathsOfAsh{1};
constexpr LessonId artOfBirch{2};
constexpr LessonId mathsOfBirch{3};

/// Rows are Ash, Birch and Cedar, and each day has six columns.
class HandEditing : public WindowDriver {
public:
    HandEditing() : HandEditing([](SmallSchool&) {}) {}
    explicit HandEditing(const std::function<void(SmallSchool&)>& change) {
        SmallSchool invented;
        invented.lesson(at(mon, 1));
        invented.lesson(at(tue, 1), {.teachers = {birch}, .subject = art});
        invented.lesson(at(wed, 1), {.teachers = {birch}, .classes = {twoB}});
        invented.wish(RuleKind::DayOff, only(ash), {arg::day(mon)}, 3);
        change(invented);
        open(invented);
    }

    ui::TimetableGrid& grid() { return *shown<ui::TimetableGrid>(); }
    QString advice() { return shown<QLabel>("advice")->text(); }
    [[nodiscard]] std::optional<Slot> startOf(LessonId lesson) const {
        return school().timetable().placementOf(lesson).start;
    }

    QPoint pointOf(ui::GridCell cell) { return grid().viewport()->mapToGlobal(grid().rectOf(cell).center()); }
    void clickOn(ui::GridCell cell) {
        QTest::mouseClick(grid().viewport(), Qt::LeftButton, {}, grid().rectOf(cell).center());
    }
    void key(Qt::Key pressed) { QTest::keyClick(&grid(), pressed); }

    /// Points are global. The widget that is pressed gets every later event, as it does from a real mouse.
    void hold(QWidget* widget, QPoint from, QPoint to) {
        QTest::mousePress(widget, Qt::LeftButton, {}, widget->mapFromGlobal(from));
        QMouseEvent move(QEvent::MouseMove, widget->mapFromGlobal(to), to, Qt::NoButton, Qt::LeftButton, {});
        QApplication::sendEvent(widget, &move);
        held_ = {widget, to};
    }
    void hold(ui::GridCell from, ui::GridCell to) { hold(grid().viewport(), pointOf(from), pointOf(to)); }
    void letGo() const {
        QTest::mouseRelease(held_.first, Qt::LeftButton, {}, held_.first->mapFromGlobal(held_.second));
    }

    QStringList linesOf(const QString& tree) {
        QStringList lines;
        for (QTreeWidgetItemIterator item(shown<QTreeWidget>(tree)); *item != nullptr; ++item)
            lines.append((*item)->text(0));
        return lines;
    }

private:
    std::pair<QWidget*, QPoint> held_{nullptr, {}};
};

void keepArtOffMonday(SmallSchool& school) {
    school.must(RuleKind::AllowedTimes, group({artOfBirch}), {arg::times({at(tue, 1), at(wed, 1)})});
}

} // namespace

void HandEditingTest::movesByMouseAndUndoes() {
    HandEditing user;
    user.hold({0, 0}, {0, 8});
    QCOMPARE(user.grid().overlay().hints.size(), 18U);
    QCOMPARE(user.advice(), "Tue 3, better by 3: Free; helps “Ash has Mon off”");
    user.letGo();
    QCOMPARE(user.startOf(mathsOfAsh), at(tue, 3));
    QVERIFY(user.summary().endsWith("every wish met"));
    user.press("undo");
    QCOMPARE(user.startOf(mathsOfAsh), at(mon, 1));

    user.hold({0, 0}, {0, 8});
    user.key(Qt::Key_Escape);
    user.letGo();
    QCOMPARE(user.startOf(mathsOfAsh), at(mon, 1));
}

void HandEditingTest::swapsByKeyboard() {
    HandEditing user;
    for (const Qt::Key key : {Qt::Key_Right, Qt::Key_Space, Qt::Key_End, Qt::Key_Escape})
        user.key(key);
    QVERIFY((user.grid().cursorCell() == ui::GridCell{0, 0}));
    for (const Qt::Key key : {Qt::Key_Space, Qt::Key_Down})
        user.key(key);
    QVERIFY2(user.advice().startsWith("Tue 1, better by 3: Swap with Art 1A (Birch)"), qPrintable(user.advice()));
    user.key(Qt::Key_Return);
    QCOMPARE(user.startOf(mathsOfAsh), at(tue, 1));
    QCOMPARE(user.startOf(artOfBirch), at(mon, 1));
}

void HandEditingTest::offersAChainAndPreviewsIt() {
    HandEditing user(keepArtOffMonday);
    user.hold({0, 0}, {0, 6});
    user.letGo();
    QCOMPARE(user.advice(), "Tue 1, forbidden: 1A has Art then. It works with the 3 moves shown, better by 3.");
    QCOMPARE(user.startOf(mathsOfAsh), at(mon, 1));
    QCOMPARE(user.grid().content().rows[0].blocks[0].column, 6);
    QCOMPARE(user.grid().overlay().origins,
             (std::map<LessonId, int>{{mathsOfAsh, 0}, {artOfBirch, 6}, {mathsOfBirch, 12}}));
    user.click("Make these moves");
    QCOMPARE(user.startOf(artOfBirch), at(wed, 1));
    QVERIFY(user.summary().contains("no clashes"));
    user.press("undo");
    QVERIFY(!user.window().isWindowModified());
}

void HandEditingTest::refusesAClashUnlessItIsForced() {
    HandEditing user([](SmallSchool& school) { school.placement(artOfBirch).timeLocked = true; });
    user.hold({0, 0}, {0, 6});
    user.letGo();
    QCOMPARE(user.advice(), "Tue 1, forbidden: 1A has Art then. No way to make room was found.");
    user.key(Qt::Key_Return);
    user.click("Cancel");
    QVERIFY(!user.window().isWindowModified());

    user.hold({0, 0}, {0, 6});
    user.letGo();
    user.click("Force it");
    QCOMPARE(user.startOf(mathsOfAsh), at(tue, 1));
    QVERIFY(user.grid().content().rows[0].blocks[0].breaksAMust);
    QVERIFY(user.summary().contains("1 clash"));
}

void HandEditingTest::locksLessonsRowsAndDays() {
    HandEditing user;
    const auto locks = [&] {
        QStringList marks;
        for (const auto& entry : user.school().timetable().placements)
            marks.append(QString(entry.second.timeLocked ? "T" : "-") + (entry.second.roomLocked ? "R" : "-"));
        return marks.join(' ');
    };
    user.clickOn({0, 0});
    user.key(Qt::Key_L);
    QCOMPARE(locks(), "T- -- --");
    user.hold({0, 0}, {0, 8});
    user.letGo();
    QCOMPARE(user.advice(), "This lesson is locked. Press L to unlock it.");
    QCOMPARE(user.startOf(mathsOfAsh), at(mon, 1));

    user.clickOn({1, -1});
    user.key(Qt::Key_R);
    QCOMPARE(locks(), "T- -R -R");
    user.clickOn({-1, 14});
    user.click("Lock the time");
    QCOMPARE(locks(), "T- -R TR");
    user.press("undo");
    QCOMPARE(locks(), "T- -R -R");
}

void HandEditingTest::dragsToAndFromTheTray() {
    HandEditing user;
    auto* tray = user.shown<ui::LessonTray>();
    user.hold(user.grid().viewport(), user.pointOf({0, 0}), tray->mapToGlobal(tray->rect().center()));
    user.letGo();
    QCOMPARE(user.startOf(mathsOfAsh), std::nullopt);
    QCOMPARE(tray->item(0)->text(), "Maths 1A (Ash)");

    user.hold(tray->viewport(), tray->viewport()->mapToGlobal(tray->visualItemRect(tray->item(0)).center()),
              user.pointOf({2, 15}));
    QCOMPARE(user.grid().overlay().hintRows, std::vector{0});
    user.letGo();
    QCOMPARE(user.startOf(mathsOfAsh), at(wed, 4));

    user.key(Qt::Key_Delete);
    QCOMPARE(tray->count(), 1);
    tray->setFocus();
    tray->setCurrentRow(0);
    type(" ");
    user.key(Qt::Key_End);
    type(" ");
    QCOMPARE(user.startOf(mathsOfAsh), at(wed, 6));
}

void HandEditingTest::movesWithinOnePersonsWeek() {
    HandEditing user;
    user.choose("week", "Birch");
    QCOMPARE(user.grid().content().rows[2].name, "Wed");
    user.hold({2, 0}, {0, 3});
    user.letGo();
    QCOMPARE(user.startOf(mathsOfBirch), at(mon, 4));
    user.choose("week", "Whole school");
    QTest::keyClick(&user.grid(), Qt::Key_F, Qt::ControlModifier);
    type("art");
    QCOMPARE(user.grid().content().rows.size(), 1U);
}

void HandEditingTest::dragsToAnotherRoom() {
    HandEditing user([](SmallSchool& school) { school.placement(mathsOfAsh).room = room1; });
    user.choose("rowsBy", "Rooms");
    const SchoolIndex index(user.school());
    user.hold({index.position(room1), 0}, {index.position(lab), 0});
    user.letGo();
    QCOMPARE(user.school().timetable().placementOf(mathsOfAsh).room, lab);
}

void HandEditingTest::theInspectorChangesPlaceRoomAndTeacher() {
    HandEditing user;
    user.clickOn({0, 0});
    auto* places = user.shown<QListWidget>("betterPlaces");
    QCOMPARE(places->item(0)->text(), "Tue 1, swap: better by 3");
    places->setCurrentRow(1);
    QTest::keyClick(places, Qt::Key_Return);
    QCOMPARE(user.startOf(mathsOfAsh), at(tue, 2));
    user.choose("room", "Lab");
    QCOMPARE(user.school().timetable().placementOf(mathsOfAsh).room, lab);
    QWheelEvent wheel({}, {}, {}, {0, -120}, {}, {}, Qt::NoScrollPhase, false);
    QApplication::sendEvent(user.shown<QWidget>("teacher"), &wheel);
    QCOMPARE(user.school().courses[0].teachers, std::vector{ash});
    auto* teachers = user.shown<QComboBox>("teacher");
    QCOMPARE(teachers->itemText(1), "Birch (qualified, free)");
    QCOMPARE(teachers->itemText(2), "Cedar (free)");
    QTest::keyClick(teachers, Qt::Key_End);
    QCOMPARE(user.grid().content().rows[2].blocks.size(), 1U);
}

void HandEditingTest::problemsAreGroupedAndShowTheirLessons() {
    HandEditing user;
    user.choose("grouping", "By person");
    QCOMPARE(user.linesOf("problems"), (QStringList{"Ash (1)", "Not met on Mon: “Ash has Mon off” (cost 3)"}));
    user.choose("grouping", "By rule");
    auto* tree = user.shown<QTreeWidget>("problems");
    QCOMPARE(tree->topLevelItem(0)->text(0), "Ash has Mon off (1)");
    QTest::mouseClick(tree->viewport(), Qt::LeftButton, {}, tree->visualItemRect(tree->topLevelItem(0)).center());
    QCOMPARE(user.grid().overlay().highlighted, std::vector{mathsOfAsh});
    QTest::keyClick(tree, Qt::Key_Escape);
    QVERIFY(user.grid().overlay().highlighted.empty());

    tree->setCurrentItem(tree->topLevelItem(0)->child(0));
    QTest::keyClick(tree, Qt::Key_Return);
    QVERIFY(user.grid().hasFocus());
    QVERIFY((user.grid().cursorCell() == ui::GridCell{0, 0}));
    QCOMPARE(user.grid().overlay().selected, std::vector{mathsOfAsh});
}

void HandEditingTest::aProposalIsAnsweredByKeyboard() {
    HandEditing user(keepArtOffMonday);
    const auto dropOnArt = [&] {
        for (const Qt::Key key : {Qt::Key_Home, Qt::Key_Space, Qt::Key_Down, Qt::Key_Space})
            user.key(key);
        QVERIFY(user.advice().contains("It works with"));
    };
    dropOnArt();
    for (const char* label : {"Make these moves", "Force it", "Cancel"}) {
        type("\t");
        QCOMPARE(QApplication::focusWidget()->property("text").toString(), label);
    }
    QTest::keyClick(QApplication::focusWidget(), Qt::Key_Escape);
    QVERIFY(user.advice().startsWith("Drag a lesson"));
    QVERIFY(user.grid().hasFocus());
    dropOnArt();
    type("\t\t ");
    QVERIFY(user.summary().contains("1 clash"));
}

void HandEditingTest::theCursorIsAnnounced() {
    HandEditing user;
    const auto spoken = [&] {
        const QAccessibleInterface* cell = QAccessible::queryAccessibleInterface(&user.grid())->focusChild();
        return cell == nullptr ? QString() : cell->text(QAccessible::Name);
    };
    user.shown<QWidget>("find")->setFocus();
    type("\t");
    QTRY_COMPARE(spoken(), "Ash, Mon 1. Maths 1A (Ash)");
    user.key(Qt::Key_Space);
    user.key(Qt::Key_Right);
    QTRY_COMPARE(spoken(), "Ash, Mon 2. Free. Mon 2, no change in cost: Free");
    user.key(Qt::Key_Space);
    QTRY_COMPARE(spoken(), "Ash, Mon 2. Maths 1A (Ash)");
}

void HandEditingTest::theTrayOfOneWeekHoldsItsOwnLessons() {
    HandEditing user([](SmallSchool& school) { school.timetable().placements.clear(); });
    const auto* tray = user.shown<ui::LessonTray>();
    QCOMPARE(tray->count(), 3);
    user.choose("week", "Ash");
    QCOMPARE(tray->count(), 1);
    QCOMPARE(tray->item(0)->text(), "Maths 1A (Ash)");
}

void HandEditingTest::aGroupsChangesAreListedUnderItsClass() {
    HandEditing user([](SmallSchool& school) {
        const LessonId lesson = school.lesson(at(mon, 3), {.teachers = {cedar}, .classes = {french}});
        school.must(RuleKind::AllowedTimes, group({lesson}), {arg::times({at(mon, 4)})});
    });
    user.press("repair");
    QVERIFY(eventually([&] { return user.advice().startsWith("Moving"); }));
    const QStringList lines = user.linesOf("changes");
    QCOMPARE(lines, (QStringList{"Cedar (1)", lines.value(1), "2B (1)", lines.value(1)}));
}

void HandEditingTest::aRepairIsListedForAcceptance() {
    HandEditing user([](SmallSchool& school) {
        school.must(RuleKind::AllowedTimes, group({mathsOfBirch}), {arg::times({at(wed, 5)})});
    });
    user.press("repair");
    QVERIFY(eventually([&] { return user.advice().contains("shown mends every must."); }));
    const QString move = "Maths 2B (Birch): Wed 1 → Wed 5";
    QCOMPARE(user.linesOf("changes"), (QStringList{"Birch (1)", move, "2B (1)", move}));
    QCOMPARE(user.startOf(mathsOfBirch), at(wed, 1));
    user.clickOn({1, 16});
    user.key(Qt::Key_Delete);
    QCOMPARE(user.startOf(mathsOfBirch), at(wed, 1));
    user.click("Accept");
    QCOMPARE(user.startOf(mathsOfBirch), at(wed, 5));
    QCOMPARE(user.school().timetables.size(), 2U);
    QCOMPARE(user.school().timetables.back().placementOf(mathsOfBirch).start, at(wed, 1));
    QVERIFY(user.advice().startsWith("The old timetable is kept"));
    user.press("undo");
    QCOMPARE(user.school().timetables.size(), 1U);
    QCOMPARE(user.startOf(mathsOfBirch), at(wed, 1));

    user.press("repair");
    QVERIFY(eventually([&] { return user.advice().startsWith("Moving"); }));
    user.willAnswer(QMessageBox::Yes);
    user.press("save");
    QCOMPARE(user.startOf(mathsOfBirch), at(wed, 5));
    QVERIFY(!user.window().isWindowModified());
}

void HandEditingTest::aFailedRepairChangesNothingAndGivesTheCause() {
    HandEditing user([](SmallSchool& school) {
        for (const int period : {1, 5})
            school.must(RuleKind::AllowedTimes, group({mathsOfBirch}), {arg::times({at(wed, period)})});
    });
    user.press("repair");
    QVERIFY(eventually([&] { return user.advice().startsWith("No repair is possible"); }));
    QVERIFY2(user.advice().contains("Maths 2B"), qPrintable(user.advice()));
    QVERIFY(!user.window().isWindowModified());
    user.click("Show the remedies");
    QVERIFY(user.shown<QLabel>("verdict") != nullptr);
    QCOMPARE(user.startOf(mathsOfBirch), at(wed, 1));
}

void HandEditingTest::aRepairEndsOnAnotherPageAndIsNotLostToAnEdit() {
    HandEditing user([](SmallSchool& school) {
        school.must(RuleKind::AllowedTimes, group({mathsOfBirch}), {arg::times({at(wed, 5)})});
    });
    const auto repairFromTeachers = [&] {
        user.press("repair");
        user.goTo("Teachers");
        return eventually([&] { return user.shown<ui::NoticeBar>() != nullptr; });
    };
    const auto enter = [&](int row, const QString& name) {
        return qobject_cast<ui::SheetModel*>(user.shown<ui::SheetView>()->model())->enter({{row, 0, name}});
    };
    QVERIFY(repairFromTeachers());
    QVERIFY(user.shown<ui::NoticeBar>()->findChild<QLabel*>()->text().startsWith("The repair is ready"));
    QCOMPARE(enter(0, "Alder"), "");
    user.willAnswer(QMessageBox::Cancel);
    QCOMPARE(enter(3, "Yew"), "the repair is still waiting for your answer");
    user.willAnswer(QMessageBox::Cancel);
    user.press("close");
    QCOMPARE(user.school().teachers.size(), 3U);

    user.willAnswer(QMessageBox::Discard);
    QCOMPARE(enter(3, "Yew"), "");
    QCOMPARE(user.startOf(mathsOfBirch), at(wed, 1));
    QVERIFY(user.shown<ui::NoticeBar>() == nullptr);

    QVERIFY(repairFromTeachers());
    user.willAnswer(QMessageBox::Yes);
    QCOMPARE(enter(4, "Oak"), "");
    QCOMPARE(user.startOf(mathsOfBirch), at(wed, 5));
    QCOMPARE(user.school().teachers.size(), 5U);
    QVERIFY(user.allAnswersUsed());
}

void HandEditingTest::keepsComparesAndUsesVersions() {
    HandEditing user;
    user.shown<QTabWidget>()->setCurrentIndex(2);
    user.click("Keep as a version");
    type("Autumn\n");
    QTRY_COMPARE(user.school().timetables.at(1).name, "Autumn");
    user.hold({0, 0}, {0, 8});
    user.letGo();

    QListWidgetItem* kept = user.shown<QListWidget>("versions")->item(1);
    QCOMPARE(kept->data(Qt::AccessibleDescriptionRole).toString(), "cost 3");
    kept->setText(" ");
    QCOMPARE(kept->text(), "Autumn");

    user.click("Compare");
    QCOMPARE(user.advice(),
             "From “The current timetable” (cost 0) to “Autumn” (cost 3), which is shown, 1 lesson would change.");
    QVERIFY(user.linesOf("changes").contains("Maths 1A (Ash): Tue 3 → Mon 1"));
    user.click("Close");
    user.clickOn({1, 6});
    user.key(Qt::Key_L);
    user.click("Use");
    QVERIFY(user.school().timetable().placementOf(artOfBirch).timeLocked);
    QCOMPARE(user.startOf(mathsOfAsh), at(mon, 1));
    user.click("Delete");
    QCOMPARE(user.school().timetables.size(), 1U);
}

} // namespace orario::test
