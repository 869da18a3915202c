// Drives the real window through a day's work, and reports how long its event loop ever stood still.
// usage: stalls_bench [--quick] [SCHOOL]...    --quick tries only the mixed weights. See docs/measurements.md.

#include "core/editing/removal.h"
#include "core/formats/files.h"
#include "core/language/language.h"
#include "core/model/lists.h"
#include "tests/support/helpers.h"
#include "tests/ui/window_driver.h"
#include "ui/background/job.h"
#include "ui/sheets/sheet_model.h"
#include "ui/sheets/sheet_view.h"
#include "ui/timetable/hand_editor.h"
#include "ui/widgets/item_picker.h"
#include "ui/window_style.h"

#include <QApplication>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QElapsedTimer>
#include <QFileInfo>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QSettings>
#include <QTabWidget>
#include <QTest>
#include <QTreeView>

#include <iostream>

namespace orario::test {
namespace {

constexpr double allowedMilliseconds = 100;

/// The longest time between two turns of the event loop, for each named step.
class StallWatch {
public:
    StallWatch() {
        QObject::connect(&heartbeat_, &QTimer::timeout, [this] { beat(); });
        heartbeat_.setTimerType(Qt::PreciseTimer);
        heartbeat_.start(1);
        sinceBeat_.start();
    }

    /// Also covers what the step sets off: the drawing, and the background work with its results.
    void measure(const QString& step, const std::function<void()>& action, int millisecondsAfter = 0) {
        longest_ = 0;
        sinceBeat_.restart();
        action();
        idle(std::max(millisecondsAfter, 200));
        while (ui::Job::isAnyBusy())
            idle(50);
        idle(50);
        auto known = std::ranges::find(results_, step, &Result::first);
        if (known == results_.end())
            known = results_.insert(known, {step, 0});
        known->second = std::max(known->second, longest_);
    }

    static void idle(int milliseconds) {
        QEventLoop loop;
        QTimer::singleShot(milliseconds, &loop, &QEventLoop::quit);
        loop.exec();
    }

    /// Returns the longest of all.
    double report() {
        double worst = 0;
        for (const auto& [step, milliseconds] : std::exchange(results_, {})) {
            std::cout << qPrintable(QStringLiteral("  %1 %2 ms\n").arg(step, -28).arg(milliseconds, 6, 'f', 0));
            worst = std::max(worst, milliseconds);
        }
        std::cout << std::flush;
        return worst;
    }

private:
    using Result = std::pair<QString, double>;

    void beat() {
        longest_ = std::max(longest_, static_cast<double>(sinceBeat_.nsecsElapsed()) / 1e6);
        sinceBeat_.restart();
    }

    QTimer heartbeat_;
    QElapsedTimer sinceBeat_;
    double longest_ = 0;
    std::vector<Result> results_;
};

/// The wishes take the weights in turn. A term and bells are added, for the calendars.
School withWeights(School school, const std::vector<double>& weights) {
    for (std::size_t next = 0; Rule & rule : school.rules)
        if (rule.weight)
            rule.weight = Weight{weights[next++ % weights.size()]};
    for (int minutes = 7 * 60; Period & period : school.week.periods) {
        period.start = ClockTime{minutes};
        period.end = ClockTime{minutes += 30};
    }
    for (int position = 0; Day & day : school.week.days)
        day.weekday = static_cast<Weekday>(position++ % 7);
    school.publishing.termStart = Date{2'461'300};
    school.publishing.termEnd = Date{2'461'400};
    school.publishing.timeZone = "Europe/Rome";
    school.publishing.calendars = Audience::everyone();
    return school;
}

/// Nearly every teacher and class is then a cause.
School withHalfTheDay(School school) {
    school.week.periods.resize((school.week.periods.size() + 1) / 2);
    for (Course& course : school.courses)
        for (Lesson& lesson : course.lessons)
            lesson.length = 1;
    removeDangling(school);
    return school;
}

QByteArray loadSheetOf(const School& school) {
    const SchoolIndex index(school);
    QString text = "Class\tSubject\tTeacher\tHours\n";
    for (const Course& course : school.courses)
        text += QStringList{index.names(course.classes).join(", "), index[course.subject].name,
                            index.names(course.teachers).join(", "), QString::number(course.lessons.size())}
                    .join('\t') +
                '\n';
    return text.toUtf8();
}

/// One school's day in the window.
class WorkingDay {
public:
    WorkingDay(const School& school, StallWatch& watch) : watch_(&watch) {
        saveSchool(school, file("school.orario"));
        saveSchool(school, file("school.fet"));
        saveSchool(withHalfTheDay(school), file("impossible.orario"));
        writeFile(file("loads.tsv"), loadSheetOf(school));
        user_.agreeToEverything();
    }

    void go() {
        watch_->measure("open a FET file", [&] { user_.window().open(file("school.fet")); });
        watch_->measure("open", [&] { user_.window().open(file("school.orario")); });
        solve();
        editData();
        editRules();
        editByHand();
        watch_->measure("autosave", [] {}, 1500);
        watch_->measure("save", [&] { user_.press("save"); });
        handOut();
        watch_->measure("import a spreadsheet", [&] { importLoads(); });
        explainImpossibleSchool();
        watch_->measure("close", [&] { user_.press("close"); });
    }

private:
    [[nodiscard]] QString file(const QString& name) const { return folder_.filePath(name); }

    void enter(const QString& page, int row, int column, const QString& text) {
        watch_->measure("show a page", [&] { user_.goTo(page); });
        auto* sheet = qobject_cast<ui::SheetModel*>(user_.shown<ui::SheetView>()->model());
        const QString step = user_.window().solver().isRunning() ? "edit during a run" : "edit";
        watch_->measure(step, [&] {
            if (const QString refusal = sheet->enter({{row, column, text}}); !refusal.isEmpty())
                qFatal("%s", qPrintable(refusal));
        });
    }

    void stop() {
        if (user_.canPress("stop"))
            user_.press("stop");
        while (user_.window().solver().isRunning())
            StallWatch::idle(20);
    }

    void solve() {
        watch_->measure("start and run", [&] { user_.press("start"); }, 4000);
        enter("Teachers", 0, 0, "Renamed");
        enter("Courses", 0, 3, "1");
        watch_->measure("start and run", [&] { user_.goTo("Timetable"); }, 2000);
        watch_->measure("save during a run", [&] { user_.press("save"); });
        watch_->measure("stop", [&] { stop(); });
    }

    void editData() {
        for (const char* page : {"Week", "Classes", "Rooms", "Subjects", "Rules", "Timetable"})
            watch_->measure("show a page", [&] { user_.goTo(page); });
        enter("Teachers", 1, 0, "Also renamed");
        enter("Courses", 1, 3, "2+1");
        watch_->measure("show a page", [&] { user_.goTo("Timetable"); });
        watch_->measure("undo and redo", [&] { user_.press("undo"); });
        watch_->measure("undo and redo", [&] { user_.press("redo"); });
    }

    void editRules() {
        watch_->measure("show a page", [&] { user_.goTo("Rules"); });
        auto* list = user_.shown<QTreeView>();
        const auto size = [](const Rule& rule) {
            const auto* picked = std::get_if<LessonGroups>(&rule.scope);
            return picked == nullptr || picked->groups.empty() ? 0
                                                               : picked->groups.size() + picked->groups.front().size();
        };
        const std::vector<Rule>& rules = user_.school().rules;
        const auto largest = static_cast<int>(std::ranges::max_element(rules, {}, size) - rules.begin());
        watch_->measure("show a rule", [&] { list->setCurrentIndex(list->model()->index(largest, 0)); });
        for (const Qt::Key key : {Qt::Key_Down, Qt::Key_Up}) {
            watch_->measure("edit a rule", [&] { QTest::keyClick(list, Qt::Key_Space); });
            watch_->measure("edit a rule", [&] { QTest::keyClick(user_.shown<QComboBox>("strength"), key); });
        }
        if (const auto* picker = user_.shown<ui::ItemPicker>())
            for (const char* words : {"z", ""})
                watch_->measure("search in a rule's form", [&] { picker->findChild<QLineEdit*>()->setText(words); });
        for (const char* words : {"a", "at", ""})
            watch_->measure("filter the rules", [&] { user_.shown<QLineEdit>("Search")->setText(words); });
        for (const Qt::Key key : {Qt::Key_Down, Qt::Key_Up})
            watch_->measure("filter the rules", [&] { QTest::keyClick(user_.shown<QComboBox>("Whose rules"), key); });
        watch_->measure("show a page", [&] { user_.goTo("Timetable"); });
    }

    void dropSomewhere(ui::HandEditor& hand, MoveHint::Kind kind) {
        for (const auto& [lesson, placement] : Timetable(user_.school().timetable()).placements) {
            StallWatch::idle(0);
            if (!hand.pickUp(lesson))
                continue;
            const auto found = std::ranges::find(hand.hints(), kind, &MoveHint::kind);
            if (found == hand.hints().end())
                continue;
            StallWatch::idle(20);
            hand.aimAt(static_cast<int>(found - hand.hints().begin()));
            hand.drop();
            return;
        }
    }

    void editByHand() {
        auto& hand = *user_.find<ui::HandEditor>();
        for (const char* rows : {"Classes", "Rooms", "Teachers"})
            watch_->measure("show other rows", [&] {
                auto* choice = user_.shown<QComboBox>("rowsBy");
                choice->setCurrentText(rows);
                Q_EMIT choice->activated(choice->currentIndex());
            });
        watch_->measure("drop on a taken time", [&] { dropSomewhere(hand, MoveHint::Kind::Forbidden); });
        watch_->measure("move a lesson", [&] { user_.click("Force it"); });
        watch_->measure("repair", [&] { user_.press("repair"); }, 2000);
        watch_->measure("repair", [&] { stop(); });
        hand.cancel();
        auto* panels = user_.shown<QTabWidget>();
        watch_->measure("versions", [&] { panels->setCurrentIndex(2); });
        watch_->measure("versions", [&] { user_.click("Keep as a version"); });
        watch_->measure("versions", [&] { user_.click("Compare"); });
        hand.cancel();
        watch_->measure("look for causes", [&] {
            user_.goTo("Check");
            StallWatch::idle(2000);
            if (auto* button = user_.shown<QPushButton>("seekCauses"))
                button->click();
        });
    }

    void explainImpossibleSchool() {
        watch_->measure("open", [&] { user_.window().open(file("impossible.orario")); });
        watch_->measure("look for causes", [&] { user_.goTo("Check"); }, 2000);
    }

    /// Does `steps` in the next dialog, outside the driver's timer, which must stay free to answer further dialogs.
    void inNextDialog(const std::function<void(QDialog&)>& steps) {
        user_.willFillIn([this, steps](QDialog& dialog) {
            user_.leaveAlone(dialog);
            QTimer::singleShot(0, &dialog, [&dialog, steps] { steps(dialog); });
        });
    }

    static void waitForWork() {
        do
            StallWatch::idle(300);
        while (ui::Job::isAnyBusy());
    }

    void handOut() {
        for (const Format& format : formats()) {
            if (!format.exportEntry || format.preparation == Preparation::Pages)
                continue;
            if (format.preparation == Preparation::Calendar)
                user_.willFillIn([](QDialog& dialog) { dialog.accept(); });
            const QString name = format.exportEntry->objectName;
            const QString path = file(name + '.' + format.extension());
            user_.willPickFile(path);
            watch_->measure("export " + name, [&] { user_.press(format.exportEntry->objectName); });
            if (!QFileInfo::exists(path))
                std::cout << "  (no " << qPrintable(format.extension() + ": " + user_.messages().last()) << ")\n";
        }
        for (const int layout : {0, 1}) {
            inNextDialog([layout](QDialog& dialog) {
                dialog.findChild<QComboBox*>("layout")->setCurrentIndex(layout);
                waitForWork();
                for (QPushButton* button : dialog.findChildren<QPushButton*>())
                    if (button->text().contains("PDF"))
                        button->click();
            });
            user_.willPickFile(file(QStringLiteral("pages-%1.pdf").arg(layout)));
            watch_->measure("preview and print to PDF", [&] { user_.press("print"); });
        }
    }

    void importLoads() {
        inNextDialog([](QDialog& dialog) {
            dialog.findChild<QComboBox*>("target")->setCurrentIndex(1);
            waitForWork();
            dialog.accept();
        });
        user_.window().open(file("loads.tsv"));
    }

    StallWatch* watch_;
    QTemporaryDir folder_;
    WindowDriver user_;
};

int measureStalls(QStringList paths) {
    std::vector<std::vector<double>> weightings{{0.001, 1000, 1, 30, 0.05}};
    if (paths.removeAll("--quick") == 0)
        append(weightings, {{0.001}, {1000}});
    if (paths.isEmpty())
        paths = {samplePath("secondary"),
                 fetExample("FET-5-official/Tunisia/Licee-secondaire-Hanibal-a-L-Ariana/Diff1TverouillageTPass3.fet")};
    StallWatch watch;
    double worst = 0;
    for (const QString& path : std::as_const(paths)) {
        const School school = loadSchool(path).school;
        for (const std::vector<double>& weights : weightings)
            WorkingDay(withWeights(school, weights), watch).go();
        std::cout << qPrintable(QFileInfo(path).fileName()) << '\n';
        worst = std::max(worst, watch.report());
    }
    std::cout << "Longest stall: " << qRound(worst) << " ms\n";
    return worst < allowedMilliseconds ? 0 : 1;
}

} // namespace
} // namespace orario::test

int main(int argc, char** argv) {
    if (qEnvironmentVariableIsEmpty("DISPLAY") && qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    const QApplication application(argc, argv);
    const QTemporaryDir home;
    qputenv("XDG_DATA_HOME", home.path().toLocal8Bit());
    QApplication::setOrganizationName("Orario benchmarks");
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, home.path());
    QApplication::setStyle(new orario::ui::WindowStyle);
    orario::useLanguage("en");
    return orario::test::measureStalls(QApplication::arguments().mid(1));
}
