#include "tests/ui/rules_page_test.h"

#include "core/rules/families/allowed_rooms.h"
#include "tests/support/small_school.h"
#include "tests/ui/window_driver.h"
#include "ui/sheets/sheet_view.h"
#include "ui/widgets/item_picker.h"

#include <QAction>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QSignalSpy>
#include <QSpinBox>
#include <QTest>
#include <QTreeView>

namespace orario::test {
namespace {

/// At the Rules page of a school, with its first rule in the form.
class RulesUser : public WindowDriver {
public:
    explicit RulesUser(const School& school) {
        open(school);
        goTo("Rules");
    }

    QTreeView* list() { return shown<QTreeView>(); }
    QString cell(int row, int column) { return list()->model()->index(row, column).data().toString(); }
    QString feedback() { return shown<QLabel>("ruleFeedback")->text(); }
    void enterNumber(const char* name, int number) {
        auto* box = shown<QSpinBox>(name);
        box->selectAll();
        QTest::keyClicks(box, QString::number(number));
        QTest::keyClick(box, Qt::Key_Return);
    }
    /// Of the first sheet on another page, and back.
    void deleteRow(const QString& page, int row) {
        agreeToEverything();
        goTo(page);
        auto* sheet = shown<ui::SheetView>();
        QTest::mouseClick(sheet->viewport(), Qt::LeftButton, {},
                          sheet->visualRect(sheet->model()->index(row, 0)).center());
        QTest::keyClick(sheet, Qt::Key_Delete);
        goTo("Rules");
    }
    void tick(const QString& name) {
        auto* items = shown<ui::ItemPicker>()->findChild<QListWidget*>();
        items->setCurrentItem(items->findItems(name, Qt::MatchStartsWith).front());
        QTest::keyClick(items, Qt::Key_Space);
    }
};

SmallSchool schoolWithHours(const RuleArguments& arguments) {
    SmallSchool school;
    school.course({1, 1});
    school.must(RuleKind::Hours, only(ash), arguments);
    school.must(RuleKind::Gaps, only(birch), {arg::max(0)});
    return school;
}

} // namespace

void RulesPageTest::aContradictionWaitsInTheFormUntilItIsMended() {
    const School school = schoolWithHours({arg::min(2), arg::max(3)});
    RulesUser user(school);
    user.enterNumber("min", 4);
    QCOMPARE(user.feedback(), "Not changed: “Fewest periods” is 4, which is more than the 3 of “Most periods”");
    QVERIFY(user.school() == school);
    user.goTo("Teachers");
    user.goTo("Rules");
    QCOMPARE(user.shown<QSpinBox>("min")->value(), 4);

    user.enterNumber("max", 5);
    QCOMPARE(user.feedback(), "");
    QCOMPARE(user.cell(0, 0), "Ash has 4 to 5 periods on each day that is not free");
    user.press("undo");
    QVERIFY(user.school() == school);
    QCOMPARE(user.shown<QSpinBox>("min")->value(), 2);
}

void RulesPageTest::leavingTheFormKeepsTheRuleAndSaysSo() {
    const School school = schoolWithHours({arg::max(3)});
    RulesUser user(school);
    user.tick("Ash");
    QCOMPARE(user.feedback(), "The rule stays as it was for now: no teacher is chosen.");
    QTest::keyClick(user.list(), Qt::Key_Down);
    QCOMPARE(user.shown<QLabel>("rulesFeedback")->text(),
             "The last change to the rule was not made: no teacher is chosen.");
    QCOMPARE(user.feedback(), "");
    QVERIFY(user.school() == school);
}

void RulesPageTest::aBlankRuleJoinsTheSchoolOnceItIsComplete() {
    const School school = schoolWithHours({arg::max(3)});
    RulesUser user(school);
    user.find<QAction>("spread")->trigger();
    QCOMPARE(user.feedback(), "The rule is added once it is complete. So far, no course is chosen.");
    user.list()->setFocus(Qt::BacktabFocusReason);
    user.choose("strength", "Must");
    QVERIFY(user.school() == school);

    user.tick("Maths");
    QCOMPARE(user.feedback(), "");
    QCOMPARE(user.list()->currentIndex().data(), "Lessons of Maths 1A (Ash) are on different days");
    QVERIFY(user.school().rules.back().isMust());
    user.press("undo");
    QVERIFY(user.school() == school);
}

void RulesPageTest::aDraftForgetsWhatIsDeleted() {
    RulesUser user(schoolWithHours({arg::max(3)}));
    user.find<QAction>("allowed-rooms")->trigger();
    Q_EMIT user.shown<ui::ItemPicker>("rooms")->changed({room1.value, lab.value});
    user.deleteRow("Rooms", 2);
    user.tick("Maths");
    QCOMPARE(user.school().rules.back().arguments[arg::rooms], std::vector{room1});
}

void RulesPageTest::marksAFlawedRuleOfAFileUntilItIsMended() {
    RulesUser user(schoolWithHours({arg::min(3), arg::max(2)}));
    const QString cause = "“Fewest periods” is 3, which is more than the 2 of “Most periods”";
    QVERIFY(user.cell(0, 0).contains(cause));
    QCOMPARE(user.cell(0, 1), "Not applied");
    QCOMPARE(user.cell(1, 1), "Must");
    QCOMPARE(user.feedback(), "This rule is not applied: " + cause + '.');
    user.choose("strength", "Wish");
    QVERIFY(!user.school().rules.front().isMust());

    user.choose("Kind of rule", "Not applied");
    QCOMPARE(user.list()->model()->rowCount(), 1);
    user.enterNumber("max", 3);
    QCOMPARE(user.cell(0, 1), "Wish, weight 1");
    QCOMPARE(user.feedback(), "");
}

void RulesPageTest::marksARuleThatAnotherEditHasSpoilt() {
    SmallSchool school;
    school.course({1, 1});
    school.must(RuleKind::SlotCount, LessonFilter{}, {arg::times({at(mon, 1), at(tue, 1)}), arg::min(2)});
    RulesUser user(school);
    QCOMPARE(user.cell(0, 1), "Must");
    user.deleteRow("Week", 0);
    QCOMPARE(user.cell(0, 1), "Not applied");
    QCOMPARE(user.feedback(), "This rule is not applied: it asks to fill 2 periods, but marks only 1 period.");
    user.goTo("Timetable");
    QVERIFY(eventually([&] { return user.summary().contains("1 faulty rule"); }));
}

void RulesPageTest::anEditTouchesOnlyWhatIsOnScreen() {
    SmallSchool school = schoolWithHours({arg::max(3)});
    for (int rule = 0; rule < 1000; ++rule)
        school.must(RuleKind::Hours, only(rule % 2 == 0 ? ash : cedar), {arg::max(4)});
    RulesUser user(school);
    QTest::keyClicks(user.shown<QLineEdit>("Search"), "ash");
    QVERIFY(eventually([&] { return user.list()->model()->rowCount() == 501; }));

    const QSignalSpy resets(user.list()->model(), &QAbstractItemModel::modelReset);
    const QSignalSpy changes(user.list()->model(), &QAbstractItemModel::dataChanged);
    const QPointer<QSpinBox> maxField = user.shown<QSpinBox>("max");
    user.enterNumber("max", 2);
    QCOMPARE(user.cell(0, 0), "Ash has at most 2 periods a day");
    QTest::keyClick(user.list(), Qt::Key_Space);
    QVERIFY(!user.school().rules.front().enabled);
    QCOMPARE(user.shown<QSpinBox>("max"), maxField.data());
    QCOMPARE(resets.size(), 0);
    QCOMPARE(changes.size(), 2);
    for (const QList<QVariant>& range : changes)
        QVERIFY(range.at(1).toModelIndex().row() < 100);
}

void RulesPageTest::aSmallWeightKeepsItsDigits() {
    SmallSchool school;
    school.wish(RuleKind::Gaps, only(ash), {arg::max(0)});
    RulesUser user(school);
    auto* box = user.shown<QDoubleSpinBox>("weight");
    QCOMPARE(box->text(), "1");
    box->selectAll();
    QTest::keyClicks(box, "0.001");
    QTest::keyClick(box, Qt::Key_Return);
    QCOMPARE(user.school().rules.front().weight->value, 0.001);
    QCOMPARE(user.cell(0, 1), "Wish, weight 0.001");
}

} // namespace orario::test
