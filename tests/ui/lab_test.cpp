#include "tests/ui/lab_test.h"

#include "tests/support/helpers.h"
#include "tests/ui/window_driver.h"
#include "ui/lab/comparison_page.h"
#include "ui/lab/lab_window.h"
#include "ui/lab/sweep_page.h"
#include "ui/widgets/curve_chart.h"

#include <QComboBox>
#include <QPushButton>
#include <QSpinBox>
#include <QTableWidget>
#include <QTest>
#include <QTreeWidget>

namespace orario::test {
namespace {

void activate(QComboBox* list, const QString& entry) {
    list->setCurrentText(entry);
    Q_EMIT list->activated(list->currentIndex());
}

void openLab(WindowDriver& user) {
    user.openSample("college");
    user.press("lab");
}

void runStudy(WindowDriver& user, const ui::StudyPage& page) {
    user.shown<QDoubleSpinBox>("seconds")->setValue(0.1);
    user.shown<QPushButton>("begin")->click();
    QVERIFY(eventually([&] { return !page.isRunning(); }));
}

} // namespace

void LabTest::startUsesTheMethodAndParametersThatWereSet() {
    WindowDriver user;
    user.openSample("college");
    user.willFillIn([](QDialog& dialog) {
        activate(dialog.findChild<QComboBox*>("contender"), "Simulated annealing");
        activate(dialog.findChild<QComboBox*>("preset"), "As in the paper");
        dialog.findChild<QDoubleSpinBox*>("cooling")->setValue(0.5);
        dialog.accept();
    });
    user.press("parameters");
    QCOMPARE(user.find<QComboBox>("method")->currentText(), "Simulated annealing, adjusted");
    user.press("start");
    const SolveOptions& options = user.window().solver().options();
    QVERIFY(options.solver->name == "sa");
    QCOMPARE((Contender{options.solver, options.settings}.departures()), "preset=paper cooling=0.5");
}

void LabTest::comparesMethodsAndExportsTheResults() {
    WindowDriver user;
    openLab(user);
    const School before = user.school();
    const auto* page = user.find<ui::ComparisonPage>();
    user.shown<QPushButton>("remove")->click();
    user.shown<QSpinBox>("repeats")->setValue(2);
    runStudy(user, *page);
    auto* chart = page->findChild<ui::CurveChart*>();
    QCOMPARE(chart->curves().size(), 6);
    QCOMPARE(chart->curves().front().name, "Genetic");
    QCOMPARE(page->findChild<QTreeWidget*>()->topLevelItem(2)->text(1), "2");
    QVERIFY(user.school() == before);

    user.shown<QAbstractButton>("log")->click();
    const QRectF all = chart->shownRange();
    QVERIFY(all.top() > 0);
    user.shown<QPushButton>("zoom")->click();
    QVERIFY(chart->shownRange().height() < all.height());
    user.shown<QPushButton>("unzoom")->click();
    QCOMPARE(chart->shownRange(), all);

    const QTemporaryDir folder;
    for (const char* file : {"picture.png", "curves.csv"}) {
        user.willPickFile(folder.filePath(file));
        user.shown<QPushButton>(file)->click();
    }
    QCOMPARE(QImage(folder.filePath("picture.png")).size(), chart->size());
    QCOMPARE(readFile(folder.filePath("curves.csv")), page->study()->curvesAsCsv());
}

void LabTest::sweepsTwoParameters() {
    WindowDriver user;
    openLab(user);
    user.find<ui::LabWindow>()->setCurrentIndex(1);
    const auto* page = user.find<ui::SweepPage>();
    activate(user.shown<QComboBox>("contender"), "Tabu search");
    for (QSpinBox* count : page->findChildren<QSpinBox*>("values"))
        count->setValue(2);
    runStudy(user, *page);
    const auto* map = page->findChild<QTableWidget*>();
    QCOMPARE(map->verticalHeaderItem(1)->text(), "sample\n400");
    QCOMPARE(page->study()->contenders.at(2).departures(), "sample=400 tenure-min=2");
    QVERIFY(map->item(1, 0)->text().startsWith(QString::number(page->study()->standings.at(2).soft().mean, 'f', 1)));
}

void LabTest::closingTheSchoolEndsAStudy() {
    WindowDriver user;
    openLab(user);
    user.shown<QPushButton>("begin")->click();
    QVERIFY(user.find<ui::ComparisonPage>()->isRunning());
    user.press("close");
    QVERIFY(user.find<ui::ComparisonPage>()->study() == nullptr);
    QVERIFY(!user.find<ui::LabWindow>()->isVisible());
}

} // namespace orario::test
