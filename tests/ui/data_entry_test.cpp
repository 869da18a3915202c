#include "tests/ui/data_entry_test.h"

#include "core/editing/items.h"
#include "core/formats/files.h"
#include "core/rules/family.h"
#include "core/rules/wording.h"
#include "tests/support/helpers.h"
#include "tests/support/small_school.h"
#include "tests/ui/window_driver.h"
#include "ui/sheets/sheet_view.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/week_painter.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QSpinBox>
#include <QTest>
#include <QTreeView>

namespace orario::test {
namespace {

QStringList columnTexts(const QAbstractItemView* view, int column) {
    QStringList texts;
    for (int row = 0; row < view->model()->rowCount(); ++row)
        texts.append(view->model()->index(row, column).data(Qt::EditRole).toString());
    return texts;
}

void clickCell(QAbstractItemView* view, int row, int column, Qt::KeyboardModifiers modifiers = {}) {
    QTest::mouseClick(view->viewport(), Qt::LeftButton, modifiers,
                      view->visualRect(view->model()->index(row, column)).center());
}

void dragOver(ui::WeekPainter* week, QPoint from, QPoint to) {
    QTest::mousePress(week, Qt::LeftButton, {}, week->cellRect(from.x(), from.y()).center());
    QTest::mouseRelease(week, Qt::LeftButton, {}, week->cellRect(to.x(), to.y()).center());
}

QStringList ruleSentences(const School& school) {
    QStringList sentences;
    for (const Rule& rule : school.rules)
        sentences.append(sentenceOf(rule, SchoolIndex(school)));
    return sentences;
}

SmallSchool schoolOfThreeCourses() {
    SmallSchool school;
    school.lesson(at(mon, 1));
    school.lesson(at(tue, 2), {.teachers = {birch}, .subject = art});
    school.lesson(at(wed, 3), {.teachers = {cedar}, .classes = {twoB}});
    return school;
}

} // namespace

void DataEntryTest::buildsASchoolFromNothing() {
    WindowDriver user;
    user.click("newSchool");
    type("Invented school\n");
    dragOver(user.shown<ui::WeekPainter>(), {-1, 3}, {-1, 3});

    user.goTo("Classes");
    type("1A\t24\tR1\n1B\t20\tR2\n");
    clickCell(user.shown<ui::SheetView>(), 0, 0);
    user.willFillIn([](QDialog&) { type("French, German\n"); });
    user.trigger("divide");
    user.goTo("Teachers");
    type("Ash\tArt\t\tFri\nBirch\tArt\n");
    clickCell(user.shown<ui::SheetView>(), 1, 0);
    dragOver(user.shown<ui::WeekPainter>(), {0, 0}, {0, 5});
    user.click("Rather not");
    user.shown<ui::WeekPainter>()->setFocus();
    QTest::keyClick(user.shown<ui::WeekPainter>(), Qt::Key_Right);
    type(" ");
    user.goTo("Courses");
    type("Maths\t1A\tA\t2+1+1\nM\t1B\tAsh\t4\nFrench\t1A F\tCedar\t2\nGerman\t1A G\tDamson\t2\nSport\t1A, "
         "1B\tB,Ce\t1x2\tGym\nArt\t1B\t*\t1\n");

    const School& school = user.school();
    QStringList courses;
    for (const Course& course : school.courses)
        courses.append(describe(course, SchoolIndex(school)));
    QCOMPARE(courses, (QStringList{"Maths 1A (Ash)", "Maths 1B (Ash)", "French 1A French (Cedar)",
                                   "German 1A German (Damson)", "Sport 1A and 1B (Birch and Cedar)", "Art 1B"}));
    QCOMPARE(ruleSentences(school).mid(7),
             (QStringList{"1A has R1 as home room", "1B has R2 as home room", "Ash has Fri off",
                          "Birch has no lessons in all of Mon", "Birch has no lessons in Tue 6"}));
    QCOMPARE(school.week.breaks.size(), 5U);

    user.press("start");
    QVERIFY(eventually([&] { return user.summary().startsWith("All 13 lessons placed · no clashes"); }));
    user.willPickFile(folder_.filePath("built.orario"));
    user.press("save");
    const School saved = loadSchool(folder_.filePath("built.orario")).school;
    QCOMPARE(saved.name, "Invented school");
    QCOMPARE(assess(saved).cost.hard, 0);
}

void DataEntryTest::copiesPastesAndChangesManyAtOnce() {
    WindowDriver user;
    user.open(schoolOfThreeCourses());
    user.goTo("Courses");
    auto* sheet = user.shown<ui::SheetView>();
    clickCell(sheet, 0, 0);
    clickCell(sheet, 1, 3, Qt::ShiftModifier);
    QTest::keyClick(sheet, Qt::Key_C, Qt::ControlModifier);
    QCOMPARE(QApplication::clipboard()->text(), "Maths\t1A\tAsh\t1\nArt\t1A\tBirch\t1\n");

    QApplication::clipboard()->setText(
        "Subject\tClass\tTeacher\tHours\r\nMusic\t3C\tOak\t2+1\r\nart\t3c\t\"Oak\nash\"\t2\r\n");
    clickCell(sheet, 3, 0);
    QTest::keyClick(sheet, Qt::Key_V, Qt::ControlModifier);
    QCOMPARE(columnTexts(sheet, 2), (QStringList{"Ash", "Birch", "Cedar", "Oak", "Oak, Ash", ""}));
    QCOMPARE(user.school().classes.size(), 5U);

    clickCell(sheet, 0, 3);
    clickCell(sheet, 2, 3, Qt::ShiftModifier);
    type("2\n");
    QCOMPARE(columnTexts(sheet, 3), (QStringList{"1+1", "1+1", "1+1", "2+1", "1+1", ""}));
    QCOMPARE(user.school().timetable().placementOf({2}).start, at(tue, 2));
    user.press("undo");
    user.press("undo");
    QVERIFY(user.school() == schoolOfThreeCourses());
}

void DataEntryTest::sortsSearchesAndDuplicates() {
    WindowDriver user;
    user.open(schoolOfThreeCourses());
    user.goTo("Classes");
    auto* sheet = user.shown<ui::SheetView>();
    clickCell(sheet, 4, 0);
    type("10A\n");
    QTest::mouseClick(sheet->horizontalHeader()->viewport(), Qt::LeftButton, {}, {20, 8});
    QCOMPARE(columnTexts(sheet, 0), (QStringList{"1A", "2B", "10A", "French", "German", ""}));

    QTest::keyClick(sheet, Qt::Key_F, Qt::ControlModifier);
    type("1a\n");
    QCOMPARE(columnTexts(sheet, 0), (QStringList{"1A", ""}));
    QTest::keyClick(sheet, Qt::Key_D, Qt::ControlModifier);
    type("9Z\n");
    QCOMPARE(columnTexts(sheet, 0), (QStringList{"1A", "9Z", ""}));
    QCOMPARE(describe(user.school().courses.back(), SchoolIndex(user.school())), "Art 9Z (Birch)");
}

void DataEntryTest::aRefusedEntryStaysToBeCorrected() {
    WindowDriver user;
    user.open(schoolOfThreeCourses());
    user.goTo("Teachers");
    type("birch\n");
    QCOMPARE(user.shown<ui::FeedbackLabel>()->text(),
             "Not changed: row 1, Name: there is already one called \"birch\"");
    type("wood\n");
    QCOMPARE(describe(user.school().courses[0], SchoolIndex(user.school())), "Maths 1A (birchwood)");
}

void DataEntryTest::marksOverloadsAsTheyHappen() {
    WindowDriver user;
    user.open(schoolOfThreeCourses());
    user.goTo("Courses");
    auto* sheet = user.shown<ui::SheetView>();
    clickCell(sheet, 0, 3);
    type("18\n");
    QCOMPARE(sheet->model()->index(0, 1).data(ui::SheetModel::warningRole),
             "1A has 19 periods of lessons and is available for only 18.");
    QVERIFY(!sheet->model()->index(0, 2).data(ui::SheetModel::warningRole).isValid());
    QVERIFY(user.summary().endsWith("more lessons than time for 1A"));
}

void DataEntryTest::leadsToEachCellThatNeedsAttention() {
    SmallSchool school = schoolOfThreeCourses();
    school.courses[1].teachers.clear();
    school.courses[2].classes.clear();
    WindowDriver user;
    user.open(school);
    user.goTo("Courses");
    auto* sheet = user.shown<ui::SheetView>();
    for (const auto& [row, column] : {std::pair{1, 2}, {2, 1}, {1, 2}}) {
        QTest::keyClick(sheet, Qt::Key_F4);
        QCOMPARE(sheet->currentIndex(), sheet->model()->index(row, column));
    }
    type("Ash\n");
    user.click("warnings");
    type("2B\n");
    QVERIFY(!user.shown<QAbstractButton>("warnings"));
}

void DataEntryTest::deletingSaysWhatWentAndHowToGetItBack() {
    WindowDriver user;
    user.click("newSchool");
    type("Elm School\n");
    QVERIFY(user.window().windowTitle().contains("Elm School"));
    user.goTo("Courses");
    type("Maths\t1A\tAsh\n");
    clickCell(user.shown<ui::SheetView>(), 0, 0);
    user.trigger("delete");
    QCOMPARE(user.shown<ui::FeedbackLabel>()->text(), "Deleted: Maths 1A (Ash). Undo (Ctrl+Z) takes that back.");

    user.goTo("Rules");
    QStringList rules = ruleSentences(user.school());
    for (const Qt::Key key : {Qt::Key_Delete, Qt::Key_Down, Qt::Key_Delete, Qt::Key_Delete})
        QTest::keyClick(user.shown<QTreeView>(), key);
    rules.remove(2, 2);
    QCOMPARE(ruleSentences(user.school()), rules.mid(1));
}

void DataEntryTest::deletingMondayLeavesTuesday() {
    SmallSchool school = schoolOfThreeCourses();
    school.wish(RuleKind::Availability, only(birch), {arg::times({at(mon, 1), at(tue, 3)})});
    WindowDriver user;
    user.open(school);
    user.goTo("Week");
    clickCell(user.shown<ui::SheetView>(), 0, 0);
    user.willAnswer(QMessageBox::Yes);
    QTest::keyClick(user.shown<ui::SheetView>(), Qt::Key_Delete);
    QCOMPARE(user.messages(), QStringList{"Delete Mon?\n\n1 lesson will no longer have a place in the timetable."});
    QCOMPARE(ruleSentences(user.school()), QStringList{"Birch has no lessons in Tue 3"});
    QCOMPARE(describe(*user.school().timetable().placementOf({2}).start, SchoolIndex(user.school())), "Tue 2");
    user.goTo("Timetable");
    QVERIFY(user.summary().startsWith("1 of 3 lessons not placed"));
}

void DataEntryTest::everyKindOfRuleHasAForm() {
    WindowDriver user;
    user.open(schoolOfThreeCourses());
    user.goTo("Rules");
    for (const Family& family : families()) {
        user.find<QAction>(family.key)->trigger();
        // A rule that starts blank waits in its form.
        QVERIFY2(user.shown<QLabel>("ruleFeedback")->text().startsWith("The rule is added once") ||
                     user.school().rules.back().kind == family.kind,
                 family.key);
        for (const Parameter& parameter : family.parameters)
            QVERIFY2(user.shown<QWidget>(parameter.key), parameter.key);
        for (int shape = 1; shape < user.shown<QComboBox>("covers")->count(); ++shape)
            QTest::keyClick(user.shown<QComboBox>("covers"), Qt::Key_Down);
    }
    saveSchool(user.school(), folder_.filePath("rules.orario"));
    QVERIFY(loadSchool(folder_.filePath("rules.orario")).school == user.school());
}

void DataEntryTest::editsAndFiltersRules() {
    SmallSchool school = schoolOfThreeCourses();
    school.must(RuleKind::Hours, only(ash), {arg::max(3)});
    school.must(RuleKind::Spread, only(school.courses[1].id), {arg::min(1)});
    WindowDriver user;
    user.open(school);
    user.goTo("Rules");
    auto* list = user.shown<QTreeView>();
    clickCell(list, 0, 1);
    QTest::keyClick(user.shown<QSpinBox>("max"), Qt::Key_Up);
    user.choose("per", "the week");
    user.choose("strength", "Wish");
    QCOMPARE(list->model()->index(0, 0).data(), "Ash has at most 4 periods a week");
    QCOMPARE(list->model()->index(0, 1).data(), "Wish, weight 1");

    user.choose("Whose rules", "Birch");
    QCOMPARE(list->model()->rowCount(), 1);
    clickCell(list, 0, 0);
    QTest::keyClick(list, Qt::Key_Space);
    QVERIFY(!user.school().rules[1].enabled);
    QTest::keyClick(list, Qt::Key_Delete);
    QCOMPARE(ruleSentences(user.school()), QStringList{"Ash has at most 4 periods a week"});
}

void DataEntryTest::importsASheetAsOneUndoableStep() {
    writeFile(folder_.filePath("loads.csv"), "Class;Subject;Signature;Hours\n1A;Music;Oak, Yew;2\n");
    WindowDriver user;
    user.open(schoolOfThreeCourses());
    user.willPickFile(folder_.filePath("loads.csv"));
    user.willFillIn([&](QDialog& dialog) {
        const auto report = [&] { return dialog.findChild<QPlainTextEdit*>("importReport")->toPlainText(); };
        QVERIFY(report().contains("No teachers were found"));
        QVERIFY(report().contains("Column C (Signature) was not used"));
        user.choose("teacher", "C  Signature");
        user.choose("split 4 oak, yew", "it is 2 names");
        QCOMPARE(report(), "What changes in the school:\n• Teachers who are new to the school: Oak, Yew\n• New: Music "
                           "1A (Oak and Yew)");
        QCOMPARE(dialog.findChild<QLabel*>("importSummary")->text(), "1 course added.");
        dialog.accept();
    });
    user.press("import");
    QCOMPARE(columnTexts(user.shown<ui::SheetView>(), 2), (QStringList{"Ash", "Birch", "Cedar", "Oak, Yew", ""}));
    user.press("undo");
    QVERIFY(user.school() == schoolOfThreeCourses());
}

void DataEntryTest::anImportProposesTheWeekAndObeysCorrections() {
    writeFile(folder_.filePath("matrix.csv"), "Subject,Oak,Yew\nMaths,12,13\nArt,9,10\n");
    WindowDriver user;
    user.willPickFile(folder_.filePath("matrix.csv"));
    user.willFillIn([&](QDialog& dialog) {
        user.choose("hours", "none");
        user.choose("across", "classes");
        QCOMPARE(dialog.findChild<QLabel*>("importSummary")->text(), "4 courses · 44 periods · 0 teachers · 2 classes");
        QCOMPARE(dialog.findChild<QSpinBox*>("periods")->value(), 5);
        dialog.findChild<QSpinBox*>("days")->setValue(6);
        QCOMPARE(dialog.findChild<QSpinBox*>("periods")->value(), 4);
        dialog.accept();
    });
    user.press("import");
    QCOMPARE(user.school().week.days.size(), 6U);
    QCOMPARE(user.school().week.periods.size(), 4U);
}

void DataEntryTest::exportedLoadsComeBackUnchanged() {
    WindowDriver user;
    user.open(schoolOfThreeCourses());
    user.willPickFile(folder_.filePath("own.xlsx"));
    user.press("loads");
    user.willPickFile(folder_.filePath("own.xlsx"));
    user.willFillIn([](QDialog& dialog) {
        QCOMPARE(dialog.findChild<QLabel*>("importSummary")->text(), "3 courses unchanged.");
        dialog.accept();
    });
    user.press("import");
    QVERIFY(user.school() == schoolOfThreeCourses());
}

} // namespace orario::test
