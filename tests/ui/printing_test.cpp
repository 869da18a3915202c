#include "tests/ui/printing_test.h"

#include "core/print/printout.h"
#include "tests/support/helpers.h"
#include "tests/support/pdf_reader.h"
#include "tests/support/published_school.h"
#include "tests/support/small_school.h"
#include "tests/ui/window_driver.h"

#include <QAction>
#include <QDateEdit>
#include <QLabel>
#include <QLineEdit>
#include <QTableView>
#include <QTest>
#include <QTextDocumentFragment>
#include <QTreeWidget>
#include <QWindow>

namespace orario::test {
namespace {

/// Once the answer has returned, so that the dialog that the button opens can be answered too.
void clickAfterwards(WindowDriver& user, const QString& button) {
    QTimer::singleShot(0, &user, [&user, button] { user.click(button); });
}

void tickGroup(WindowDriver& user, const QString& group) {
    user.shown<QTreeWidget>("whose")->findItems(group, Qt::MatchExactly).front()->setCheckState(0, Qt::Checked);
}

} // namespace

void PrintingTest::savesThePreviewAsAPdfAndKeepsThePaper() {
    WindowDriver user;
    QVERIFY(!user.canPress("print"));
    user.open(awkwardSchool());
    user.willFillIn([&](QDialog&) {
        QCOMPARE(user.shown<QLabel>("pages")->text(), "9 pages.");
        tickGroup(user, "Classes");
        user.choose("paper", "A3");
        QCOMPARE(user.shown<QLabel>("pages")->text(), "11 pages.");
        clickAfterwards(user, "&Save as PDF…");
    });
    user.willPickFile(folder_.filePath("pages.pdf"));
    user.press("print");
    const std::vector<PdfPage> pages = readPdf(folder_.filePath("pages.pdf"));
    QCOMPARE(pages.size(), 11U);
    QCOMPARE(pages.back().size.toSize(), QSize(1191, 842));
    QVERIFY(pages.back().text().startsWith("2B Class"));
    QCOMPARE(user.school().publishing.paper, Paper::A3);
}

void PrintingTest::printsTheChangesSinceAVersion() {
    School school = awkwardSchool();
    school.timetables.push_back({{2}, "Autumn", school.timetable().placements});
    school.timetable().placements.at({2}).start = at(wed, 1);
    WindowDriver user;
    user.open(school);
    user.willFillIn([&](QDialog&) {
        user.choose("layout", "List of changes");
        clickAfterwards(user, "&Save as PDF…");
    });
    user.willPickFile(folder_.filePath("changes.pdf"));
    user.press("pdf");
    QVERIFY(readPdf(folder_.filePath("changes.pdf")).at(0).text().endsWith("After Art German Birch Mon 1 Wed 1"));
}

void PrintingTest::exportsEachFormatWithoutSaving() {
    WindowDriver user;
    user.open(awkwardSchool());
    const QString path = user.window().document().path();
    for (const auto& [format, start] :
         {std::pair{"xlsx", "PK"}, {"csv", "\xEF\xBB\xBF\"Day\""}, {"html", "<!DOCTYPE html>"}}) {
        user.willPickFile(folder_.filePath("out"));
        user.press(format);
        QVERIFY(readFile(folder_.filePath("out.") + format).startsWith(start));
    }
    QCOMPARE(user.window().document().path(), path);
    QVERIFY(!user.window().document().isModified());
}

void PrintingTest::aNameWithAFullStopGetsItsExtension() {
    WindowDriver user;
    user.click("newSchool");
    user.willPickFile(folder_.filePath("Term 2026.27"));
    user.press("save");
    QCOMPARE(user.window().document().path(), folder_.filePath("Term 2026.27.orario"));

    writeFile(folder_.filePath("Term 2026.27.csv"), "older");
    user.willPickFile(folder_.filePath("Term 2026.27"));
    user.willAnswer(QMessageBox::No);
    user.willFillIn([](QDialog& dialog) { dialog.reject(); });
    user.press("csv");
    QCOMPARE(readFile(folder_.filePath("Term 2026.27.csv")), "older");
    user.willPickFile(folder_.filePath("Term 2026.27"));
    user.willAnswer(QMessageBox::Yes);
    user.press("csv");
    QVERIFY(readFile(folder_.filePath("Term 2026.27.csv")).contains("Subject"));
}

void PrintingTest::thoseWithoutLessonsGetAPageOnlyByName() {
    SmallSchool school;
    const publishing::Job allTeachers{.whose = {.teachers = {.all = true}}};
    QCOMPARE(print::Printout(school, allTeachers).pageCount(), 3);
    school.lesson(at(mon, 1));
    QCOMPARE(print::Printout(school, allTeachers).pageCount(), 1);
    QCOMPARE(print::Printout(school, allTeachers).omitted(),
             QStringList{"Left out for having no lessons: Birch and Cedar."});
    QCOMPARE(print::Printout(school, {.whose = {.teachers = {.ids = {ash, birch}}}}).pageCount(), 2);
}

void PrintingTest::asksForWhatCalendarsNeedAndStoresIt() {
    School school = withTerm(awkwardSchool());
    school.publishing = {.timeZone = "Europe/Rome"};
    school.week.periods.back().end.reset();
    WindowDriver user;
    user.open(school);
    user.willFillIn([&](QDialog& dialog) {
        QCOMPARE(user.shown<QLabel>("missing")->text(), "A calendar needs:\n"
                                                        "  • the teachers, classes or rooms that it is for\n"
                                                        "  • the first and the last day of term\n"
                                                        "  • the start and end times of these periods: 6");
        user.click("&Export…");
        QVERIFY(dialog.isVisible());
        tickGroup(user, "Classes");
        user.shown<QDateEdit>("termStart")->setDate({2026, 9, 14});
        user.shown<QDateEdit>("termEnd")->setDate({2026, 12, 18});
        for (QLineEdit* edit : dialog.findChildren<QLineEdit*>())
            if (edit->accessibleName() == u"6 Ends")
                QTest::keyClicks(edit, "13:45");
        user.click("&Add a holiday");
        user.click("&Export…");
    });
    user.willPickFile(folder_.filePath("term.ics"));
    user.press("ics");
    const QByteArray calendar = readFile(folder_.filePath("term/2B.ics"));
    QVERIFY(calendar.contains("DTEND;TZID=Europe/Rome:20260916T134500"));
    QVERIFY(calendar.contains("DTSTART;TZID=Europe/Rome:20260921T080000"));
    QVERIFY(user.school().publishing.calendars.classes.all);
    user.press("undo");
    QVERIFY(user.school() == school);
}

void PrintingTest::noNameIsReadAsMarkup() {
    const QString name = "<b>A&B</b>[*]";
    School school = awkwardSchool();
    school.name = name;
    school.teachers.front().name = school.subjects.front().name = school.week.days.front().name = name;
    school.teachers.insert(school.teachers.begin(), {{{99}, name + '2'}});
    WindowDriver user;
    user.open(school);
    QVERIFY(user.window().windowHandle()->title().contains(name));
    const auto isMarkup = [&](const QString& text) { return Qt::mightBeRichText(text) && text.contains(name); };
    for (const char* page : {"Week", "Classes", "Rooms", "Subjects", "Courses", "Rules", "Timetable", "Teachers"}) {
        user.goTo(page);
        for (const QLabel* label : user.window().findChildren<QLabel*>())
            QVERIFY2(label->textFormat() == Qt::PlainText || !isMarkup(label->text()), qPrintable(label->text()));
        for (const QWidget* widget : user.window().findChildren<QWidget*>())
            QVERIFY2(!isMarkup(widget->toolTip()), qPrintable(widget->toolTip()));
    }
    user.shown<QTableView>()->selectRow(0);
    user.trigger("delete");
    QCOMPARE(QTextDocumentFragment::fromHtml(user.find<QAction>("undo")->toolTip()).toPlainText(),
             "Undo Delete " + name + '2');
}

} // namespace orario::test
