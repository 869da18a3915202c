#include "tests/ui/explaining_test.h"

#include "tests/support/impossible_schools.h"
#include "tests/ui/window_driver.h"
#include "ui/sheets/sheet_view.h"
#include "ui/solving/cost_plot.h"

#include <QApplication>
#include <QLabel>
#include <QPushButton>
#include <QTest>
#include <QTreeView>

namespace orario::test {
namespace {

/// The label in sight that has these words; null if there is none.
QLabel* labelWith(WindowDriver& user, const QString& words) {
    const QList<QLabel*> all = user.window().findChildren<QLabel*>();
    const auto found = std::ranges::find_if(all, [&](const QLabel* label) {
        return label->isVisible() && label->isEnabled() && label->text().contains(words);
    });
    return found == all.end() ? nullptr : *found;
}

bool comesToSay(WindowDriver& user, const QString& words) {
    return eventually([&] { return labelWith(user, words) != nullptr; });
}

void followLink(WindowDriver& user, const QString& words) {
    user.goTo("Check");
    QVERIFY(comesToSay(user, words));
    QLabel* link = labelWith(user, words);
    link->setFocus();
    QTest::keyClick(link, Qt::Key_Tab);
    QTest::keyClick(link, Qt::Key_Return);
}

} // namespace

void ExplainingTest::goesFromImpossibleDataToATimetable() {
    WindowDriver user;
    user.open(overloadedTeacher());
    const School before = user.school();
    QVERIFY(comesToSay(user, "No timetable can exist. Ash has 9 lessons and is in for 8 periods."));
    user.click("See what to change");
    QVERIFY(comesToSay(user, "Ash has no lessons in all of Wed"));
    QVERIFY(!labelWith(user, "Bystander"));

    user.click("Make it a wish");
    QVERIFY(comesToSay(user, "A timetable exists that keeps every must."));
    user.press("undo");
    QVERIFY(user.school() == before);
    QVERIFY(comesToSay(user, "No timetable can exist, for 1 reason."));
    user.press("redo");

    user.press("start");
    QVERIFY(eventually([&] { return !user.window().solver().isRunning(); }));
    QCOMPARE(user.summary(), "All 12 lessons placed · no clashes or broken musts · 1 wish unmet, costing 10");
    QVERIFY(eventually([&] { return user.shown<QPushButton>("why") == nullptr; }));
}

void ExplainingTest::linksLeadToTheirItems() {
    WindowDriver user;
    user.open(overloadedTeacher());
    followLink(user, "Ash has no lessons in all of Wed");
    QVERIFY(user.shown<QTreeView>());
    QCOMPARE(user.shown<QTreeView>()->currentIndex().data().toString(),
             "Each of Ash and Bystander has no lessons in all of Wed");
    followLink(user, "Maths 2B (Ash) has 3 lessons");
    QVERIFY(user.shown<ui::SheetView>()->selectedItems() == std::vector{ui::RowId{3}});
    followLink(user, "Go to ");
    QCOMPARE(user.shown<ui::SheetView>()->currentIndex().data().toString(), "Ash");
}

void ExplainingTest::aRemedyIsReachedByKeyboard() {
    WindowDriver user;
    user.open(overloadedTeacher());
    user.goTo("Check");
    QVERIFY(comesToSay(user, "Ash has no lessons in all of Wed"));
    type("\t");
    QVERIFY(QApplication::focusWidget() == labelWith(user, "Ash has no lessons in all of Wed"));
    type("\t");
    QCOMPARE(QApplication::focusWidget()->property("text").toString(), "Make it a wish");
    type(" ");
    QVERIFY(comesToSay(user, "A timetable exists that keeps every must."));
}

void ExplainingTest::aRunTellsOfAConflictAndGoesOn() {
    WindowDriver user;
    user.open(onlyTogether());
    user.choose("limit", "Until stopped");
    user.press("start");
    QVERIFY(comesToSay(user, "The rules and courses of Ash, Birch and Cedar exclude each other"));
    QVERIFY(user.window().solver().isRunning());
    user.press("stop");
    QCOMPARE(assess(user.school()).cost, hard(1));
    user.click("See what to change");
    QVERIFY(comesToSay(user, "Lessons of Maths 1A (Ash) are at least 2 days apart"));
}

void ExplainingTest::aRunStopsAtTheLowerBound() {
    WindowDriver user;
    user.open(everybodyWantsWednesdayOff());
    user.choose("limit", "Until stopped");
    user.press("start");
    QVERIFY(comesToSay(user, "This timetable is optimal"));
    QVERIFY(!user.window().solver().isRunning());
    QCOMPARE(user.find<ui::CostPlot>()->lowerBound(), 3.0);
    QCOMPARE(assess(user.school()).cost, soft(3));
}

} // namespace orario::test
