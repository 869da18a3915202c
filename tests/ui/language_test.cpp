#include "tests/ui/language_test.h"

#include "core/formats/files.h"
#include "core/language/language.h"
#include "tests/support/small_school.h"
#include "tests/ui/window_driver.h"
#include "ui/help/manual_browser.h"
#include "ui/help/manual_window.h"
#include "ui/language/language_menu.h"
#include "ui/timetable/timetable_grid.h"
#include "ui/widgets/week_painter.h"
#include "ui/window_keeper.h"

#include <QApplication>
#include <QDir>
#include <QLineEdit>
#include <QListWidget>
#include <QScrollBar>
#include <QSettings>
#include <QSignalSpy>
#include <QTest>
#include <QTextBlock>

namespace orario::test {
namespace {

QList<QTextCharFormat> formatsIn(const QTextDocument& document) {
    QList<QTextCharFormat> formats;
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next())
        for (const QTextLayout::FormatRange& range : block.textFormats())
            formats.append(range.format);
    return formats;
}

bool leadsSomewhere(const QUrl& link) {
    if (link.scheme() != u"qrc")
        return link.scheme().startsWith("http");
    if (!QFile::exists(':' + link.path()))
        return false;
    if (!link.hasFragment())
        return true;
    ui::ManualBrowser target;
    target.setSource(link);
    return std::ranges::any_of(formatsIn(*target.document()), [&](const QTextCharFormat& format) {
        return format.anchorNames().contains(link.fragment());
    });
}

} // namespace

void LanguageTest::cleanup() {
    QSettings().clear();
    useLanguage("en");
    QApplication::setLayoutDirection(Qt::LeftToRight);
}

void LanguageTest::choosingALanguageKeepsTheSchoolOpen() {
    {
        const ui::WindowKeeper keeper;
        keeper.window().open(":/samples/liceo.orario");
        keeper.window().findChild<QAction*>("language-ar")->trigger();
        QVERIFY(eventually([&] { return keeper.window().findChild<QAction*>("open")->iconText() == u"فتح"; }));
        QVERIFY(keeper.window().isVisible() && keeper.window().isRightToLeft());
        QCOMPARE(keeper.window().document().path(), ":/samples/liceo.orario");
    }
    useLanguage("en");
    const ui::WindowKeeper nextStart;
    QCOMPARE(nextStart.window().findChild<QAction*>("open")->iconText(), "فتح");
    nextStart.window().findChild<QAction*>("language-")->trigger();
    QVERIFY(eventually([&] { return nextStart.window().findChild<QAction*>("open")->iconText() == u"Open"; }));
    QVERIFY(!nextStart.window().isRightToLeft());
}

void LanguageTest::choosingALanguageKeepsUndo() {
    const QTemporaryDir folder;
    saveSchool(SmallSchool(), folder.filePath("school.orario"));
    const ui::WindowKeeper keeper;
    const auto press = [&](const char* action) { keeper.window().findChild<QAction*>(action)->trigger(); };
    const auto name = [&] { return keeper.window().document().school().name; };
    keeper.window().open(folder.filePath("school.orario"));
    for (const char* typed : {"One\r", "Two\r", "Three\r"}) {
        auto* entry = keeper.window().findChild<QLineEdit*>("schoolName");
        entry->selectAll();
        QTest::keyClicks(entry, typed);
    }
    press("undo");
    press("save");
    press("language-it");
    QVERIFY(eventually([&] { return keeper.window().findChild<QAction*>("open")->iconText() == u"Apri"; }));
    QCOMPARE(name(), "Two");
    QVERIFY(!keeper.window().isWindowModified());
    press("redo");
    QCOMPARE(name(), "Three");
    press("undo");
    press("undo");
    QCOMPARE(name(), "One");
    QVERIFY(keeper.window().isWindowModified());
}

void LanguageTest::unsavedWorkPutsOffTheChange() {
    WindowDriver user;
    user.openSample("liceo");
    user.press("start");
    const QSignalSpy replacements(&user.window(), &ui::MainWindow::replacementRequested);
    user.willAnswer(QMessageBox::Cancel);
    user.press("language-it");
    QVERIFY(user.allAnswersUsed());
    QVERIFY(replacements.isEmpty());
    QCOMPARE(ui::chosenLanguage(), "it");
}

void LanguageTest::theGridRunsFromTheRight() {
    QApplication::setLayoutDirection(Qt::RightToLeft);
    SmallSchool school;
    school.lesson(at(mon, 1));
    WindowDriver user;
    user.open(school);
    ui::TimetableGrid& grid = *user.shown<ui::TimetableGrid>();
    QCOMPARE(grid.rectOf({0, -1}).right(), grid.viewport()->rect().right());
    QVERIFY(grid.rectOf({0, 0}).right() < grid.rectOf({0, -1}).left());
    QCOMPARE(grid.rectOf({0, 1}).right() + 1, grid.rectOf({0, 0}).left());
    for (int column = -1; column < grid.content().columnCount(); ++column) {
        QCOMPARE(grid.cellAt(grid.rectOf({0, column}).topLeft()), (ui::GridCell{0, column}));
        QCOMPARE(grid.cellAt(grid.rectOf({0, column}).bottomRight()), (ui::GridCell{0, column}));
    }

    QTest::mouseClick(grid.viewport(), Qt::LeftButton, {}, grid.rectOf({0, 0}).center());
    for (const Qt::Key key : {Qt::Key_Space, Qt::Key_Left, Qt::Key_Left, Qt::Key_Space})
        QTest::keyClick(&grid, key);
    QCOMPARE(user.school().timetable().placementOf(LessonId{1}).start, at(mon, 3));
}

void LanguageTest::aWideGridScrollsFromTheRight() {
    QApplication::setLayoutDirection(Qt::RightToLeft);
    WindowDriver user;
    user.openSample("liceo");
    ui::TimetableGrid& grid = *user.shown<ui::TimetableGrid>();
    grid.zoom(8);
    QVERIFY(grid.horizontalScrollBar()->maximum() > 0);
    const int last = grid.content().columnCount() - 1;
    QVERIFY(grid.rectOf({0, last}).right() < 0);
    grid.scrollTo({0, last});
    QCOMPARE(grid.rectOf({0, last}).left(), 0);
    grid.scrollTo({0, 0});
    QCOMPARE(grid.horizontalScrollBar()->value(), 0);
}

void LanguageTest::theWeekIsPaintedFromTheRight() {
    ui::WeekPainter painter;
    painter.setLayoutDirection(Qt::RightToLeft);
    painter.display(SmallSchool().week, Preferences(), {});
    painter.resize(600, 400);
    std::vector<Slot> painted;
    connect(&painter, &ui::WeekPainter::painted, [&](const std::vector<Slot>& times) { painted = times; });
    QCOMPARE(painter.cellRect(-1, 0).right(), painter.rect().right());
    QVERIFY(painter.cellRect(1, 0).right() < painter.cellRect(0, 0).left());

    QTest::mouseClick(&painter, Qt::LeftButton, {}, painter.cellRect(0, 1).center());
    QCOMPARE(painted, std::vector{at(mon, 2)});
    QTest::keyClick(&painter, Qt::Key_Left);
    QTest::keyClick(&painter, Qt::Key_Space);
    QCOMPARE(painted, std::vector{at(tue, 2)});
}

void LanguageTest::theManualOpensFromHelp() {
    WindowDriver user;
    QTest::keyClick(&user.window(), Qt::Key_F1);
    const auto* manual = user.shown<ui::ManualWindow>();
    QVERIFY(manual);
    auto* browser = manual->findChild<ui::ManualBrowser*>();
    QVERIFY(browser->toPlainText().startsWith("From a spreadsheet to a printed timetable"));

    browser->setSource(QUrl("rules.md#gaps"));
    QCOMPARE(manual->findChild<QListWidget*>()->currentItem()->text(), "Rules");
    QVERIFY(browser->verticalScrollBar()->value() > 0);
    QTest::keyClicks(manual->findChild<QLineEdit*>(), "COHORT\r");
    QCOMPARE(browser->textCursor().selectedText(), "cohort");
    browser->backward();
    QCOMPARE(browser->source().fileName(), "manual.md");
}

void LanguageTest::everyLinkAndPictureOfTheManualIsThere() {
    const QStringList pages = QDir(":/docs").entryList({"*.md"});
    QVERIFY(pages.contains("rules.md"));
    for (const QString& page : pages) {
        ui::ManualBrowser browser;
        browser.setSource(ui::ManualBrowser::urlOf(page));
        for (const QTextCharFormat& format : formatsIn(*browser.document())) {
            const QString link = format.isImageFormat() ? format.toImageFormat().name() : format.anchorHref();
            QVERIFY2(link.isEmpty() || leadsSomewhere(browser.source().resolved(link)), qPrintable(page + ": " + link));
        }
    }
}

} // namespace orario::test
