#include "tests/ui/access_test.h"

#include "core/rules/family.h"
#include "tests/support/helpers.h"
#include "tests/support/published_school.h"
#include "tests/ui/window_driver.h"
#include "ui/sheets/sheet_view.h"
#include "ui/widgets/notice_bar.h"
#include "ui/widgets/week_painter.h"

#include <QAccessible>
#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QMenuBar>
#include <QTabWidget>
#include <QTest>
#include <QTreeView>

namespace orario::test {
namespace {

QString accessibleNameOf(QWidget* control) {
    const QAccessibleInterface* accessible = QAccessible::queryAccessibleInterface(control);
    if (qobject_cast<QComboBox*>(control) == nullptr)
        return accessible->text(QAccessible::Name);
    // On Unix, Qt gives a combo box's choice as its name.
    const auto labels = accessible->relations(QAccessible::Label);
    return labels.isEmpty() ? control->accessibleName() : labels.front().first->text(QAccessible::Name);
}

/// "QLineEdit in SheetPanel in QSplitter".
QString whereabouts(const QWidget* control) {
    QStringList path;
    for (const QWidget* part = control; part != nullptr && path.size() < 4; part = part->parentWidget())
        path.append(QString(part->metaObject()->className()).section(':', -1));
    return path.join(" in ") + ' ' + control->objectName();
}

QWidgetList shownIn(const QWidget& window) {
    QWidgetList shown = window.findChildren<QWidget*>();
    shown.removeIf([&](const QWidget* widget) { return widget->window() != &window || !widget->isVisible(); });
    return shown;
}

QWidgetList controlsOf(const QWidget& window) {
    QWidgetList controls = shownIn(window);
    controls.removeIf(
        [](const QWidget* widget) { return widget->focusPolicy() == Qt::NoFocus || widget->focusProxy() != nullptr; });
    return controls;
}

QStringList sharedMnemonics(const QWidget& window) {
    QStringList texts;
    for (const QWidget* widget : shownIn(window)) {
        if (const auto* label = qobject_cast<const QLabel*>(widget); label != nullptr && label->buddy() != nullptr)
            texts.append(label->text());
        else if (const auto* button = qobject_cast<const QAbstractButton*>(widget))
            texts.append(button->text());
        else if (qobject_cast<const QMenuBar*>(widget) != nullptr)
            for (const QAction* menu : widget->actions())
                texts.append(menu->text());
    }
    QStringList faults;
    QHash<QKeySequence, QString> taken;
    for (const QString& text : std::as_const(texts)) {
        const QKeySequence key = QKeySequence::mnemonic(text);
        if (!key.isEmpty() && taken.contains(key))
            faults.append("one key for " + taken.value(key) + " and " + text);
        taken.insert(key, text);
    }
    return faults;
}

/// Those that the focus comes to, by the keys that a user would press.
QSet<const QWidget*> tabThrough(const QWidget& window, Qt::Key key) {
    QSet<const QWidget*> visited;
    // A date takes three presses, and the manual one for each link.
    constexpr int mostPresses = 200;
    const QWidget* start = window.focusWidget();
    for (int presses = 0; presses < mostPresses && (visited.size() < 2 || window.focusWidget() != start); ++presses) {
        QWidget* focused = window.focusWidget();
        visited.insert(focused);
        QTest::keyClick(focused, key,
                        qobject_cast<ui::SheetView*>(focused) != nullptr ? Qt::ControlModifier : Qt::NoModifier);
    }
    return visited;
}

bool isTabStop(const QWidget& widget) {
    // Within a group of exclusive buttons, the arrows move.
    const auto* button = qobject_cast<const QAbstractButton*>(&widget);
    return widget.isVisible() && widget.isEnabled() && (widget.focusPolicy() & Qt::TabFocus) != 0 &&
           widget.focusProxy() == nullptr && (button == nullptr || !button->autoExclusive());
}

const QWidget* firstTabStopOf(const QWidget& window) {
    const QWidget* widget = window.nextInFocusChain();
    while (widget != &window && !isTabStop(*widget))
        widget = widget->nextInFocusChain();
    return widget;
}

/// Empty if all is well with what the window shows now.
QStringList barriersIn(QWidget& window) {
    QCoreApplication::sendPostedEvents();
    QStringList faults = sharedMnemonics(window);
    const QWidgetList controls = controlsOf(window);
    if (controls.isEmpty() || window.focusWidget() == nullptr)
        return {"nothing has the focus"};
    const QSet<const QWidget*> forwards = tabThrough(window, Qt::Key_Tab);
    const QSet<const QWidget*> reached = tabThrough(window, Qt::Key_Backtab);
    if (!forwards.contains(firstTabStopOf(window)))
        for (const QWidget* trap : forwards)
            faults.append("Tab is trapped at " + whereabouts(trap));
    for (QWidget* control : controls) {
        if (accessibleNameOf(control).trimmed().isEmpty())
            faults.append("no name for " + whereabouts(control));
        if (isTabStop(*control) && !reached.contains(control))
            faults.append("Shift+Tab does not reach " + whereabouts(control));
    }
    return faults;
}

void checkAccessTo(QWidget& window) {
    QStringList faults = barriersIn(window);
    const QList<QTabWidget*> tabbed = window.findChildren<QTabWidget*>() << qobject_cast<QTabWidget*>(&window);
    for (QTabWidget* tabs : tabbed) {
        for (int tab = 1; tabs != nullptr && tabs->isVisible() && tab < tabs->count(); ++tab) {
            tabs->setCurrentIndex(tab);
            faults += barriersIn(window);
        }
    }
    faults.removeDuplicates();
    QVERIFY2(faults.isEmpty(), qPrintable(faults.join('\n')));
}

/// It has questions to ask, a guessed encoding, and a row to report.
void willPickAwkwardSheet(WindowDriver& user, const QTemporaryDir& folder) {
    writeFile(folder.filePath("loads.csv"), "Loads\nClass;Subject;Teacher;Hours\n1A;Fran\xE7"
                                            "ais;Oak, Yew;2\n");
    user.willPickFile(folder.filePath("loads.csv"));
}

void importAwkwardSheet(WindowDriver& user) {
    const QTemporaryDir folder;
    willPickAwkwardSheet(user, folder);
    user.willFillIn([](QDialog& dialog) { dialog.accept(); });
    user.press("import");
    user.regainFocus();
}

} // namespace

void AccessTest::everyPage_data() {
    QTest::addColumn<QString>("page");
    for (const char* page :
         {"Week", "Teachers", "Classes", "Rooms", "Subjects", "Courses", "Rules", "Timetable", "Check"})
        QTest::newRow(page) << page;
}

void AccessTest::everyPage() {
    QFETCH(const QString, page);
    WindowDriver user;
    user.open(awkwardSchool());
    user.goTo(page);
    checkAccessTo(user.window());
}

void AccessTest::theStartPageAndItsReports() {
    WindowDriver user;
    checkAccessTo(user.window());
    importAwkwardSheet(user);
    QVERIFY(user.shown<ui::NoticeBar>());
    checkAccessTo(user.window());
}

void AccessTest::everyFormOfARule() {
    WindowDriver user;
    user.open(awkwardSchool());
    user.goTo("Rules");
    for (const Family& family : families()) {
        user.find<QAction>(family.key)->trigger();
        for (int shape = 0; shape < user.shown<QComboBox>("covers")->count(); ++shape) {
            user.shown<QComboBox>("covers")->setCurrentIndex(shape);
            checkAccessTo(user.window());
        }
    }
}

void AccessTest::everyDialog_data() {
    QTest::addColumn<QString>("action");
    for (const char* action : {"import", "divide", "print", "ics", "parameters"})
        QTest::newRow(action) << action;
}

void AccessTest::everyDialog() {
    QFETCH(const QString, action);
    const QTemporaryDir folder;
    WindowDriver user;
    user.open(withTerm(awkwardSchool()));
    user.goTo("Classes");
    if (action == u"import")
        willPickAwkwardSheet(user, folder);
    user.willFillIn([](QDialog& dialog) {
        checkAccessTo(dialog);
        QTest::keyClick(dialog.focusWidget(), Qt::Key_Escape);
        const bool closed = !dialog.isVisible();
        dialog.reject();
        QVERIFY(closed);
    });
    user.press(action);
    QVERIFY(user.allAnswersUsed());
}

void AccessTest::everyOtherWindow_data() {
    QTest::addColumn<QString>("action");
    for (const char* action : {"manual", "lab"})
        QTest::newRow(action) << action;
}

void AccessTest::everyOtherWindow() {
    QFETCH(const QString, action);
    WindowDriver user;
    user.open(awkwardSchool());
    user.press(action);
    QVERIFY(eventually(
        [&] { return QApplication::activeWindow() != nullptr && QApplication::activeWindow() != &user.window(); }));
    checkAccessTo(*QApplication::activeWindow());
}

void AccessTest::controlTabLeavesASheet() {
    WindowDriver user;
    user.open(awkwardSchool());
    user.goTo("Teachers");
    QTest::keyClick(QApplication::focusWidget(), Qt::Key_Down);

    QTest::keyClick(QApplication::focusWidget(), Qt::Key_Tab, Qt::ControlModifier);
    type("1");
    QCOMPARE(preferencesOf(user.school(), user.school().teachers[1].id).size(), 1U);
}

void AccessTest::tabLeadsFromARuleToItsForm() {
    WindowDriver user;
    user.click("newSchool");
    user.goTo("Rules");
    QTest::keyClick(user.shown<QTreeView>(), Qt::Key_Down);
    type("\t");
    QCOMPARE(QApplication::focusWidget(), user.shown<QComboBox>("covers"));
}

void AccessTest::escapeDismissesAReport() {
    WindowDriver user;
    importAwkwardSheet(user);
    type("Art");
    QTest::keyClick(QApplication::focusWidget(), Qt::Key_Escape);
    QVERIFY(user.shown<ui::NoticeBar>());
    QTest::keyClick(QApplication::focusWidget(), Qt::Key_Escape);
    QVERIFY(!user.shown<ui::NoticeBar>());
}

void AccessTest::aLetterInAMenuIsNoShortcut() {
    WindowDriver user;
    user.click("newSchool");
    type("Elm\n");
    user.press("undo");
    QTest::keyClick(&user.window(), Qt::Key_E, Qt::AltModifier);
    QVERIFY(QApplication::activePopupWidget());
    QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_R);
    QCOMPARE(user.school().name, "Elm");
}

} // namespace orario::test
