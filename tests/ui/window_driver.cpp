#include "tests/ui/window_driver.h"

#include <QApplication>
#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTest>
#include <QToolBar>

namespace orario::test {

WindowDriver::WindowDriver() {
    connect(&watcher_, &QTimer::timeout, this, &WindowDriver::answerDialog);
    watcher_.start(10);
    window_.resize(1366, 768);
    window_.show();
    QVERIFY(QTest::qWaitForWindowActive(&window_));
}

void WindowDriver::press(const QString& action) {
    QVERIFY2(canPress(action), qPrintable(action));
    if (QWidget* button = find<QToolBar>()->widgetForAction(find<QAction>(action)))
        QTest::mouseClick(button, Qt::LeftButton);
    else
        find<QAction>(action)->trigger();
}

bool WindowDriver::canPress(const QString& action) {
    return find<QAction>(action)->isEnabled();
}

void WindowDriver::openSample(const QString& name) {
    QTest::mouseClick(find<QAbstractButton>(name + ".orario"), Qt::LeftButton);
}

void WindowDriver::choose(const QString& list, const QString& entry) {
    auto* box = find<QComboBox>(list);
    QTest::keyClick(box, Qt::Key_Home);
    for (int step = 0; step < box->findText(entry); ++step)
        QTest::keyClick(box, Qt::Key_Down);
    QCOMPARE(box->currentText(), entry);
}

QString WindowDriver::summary() {
    return find<QLabel>("summary")->text();
}

void WindowDriver::willAnswer(QMessageBox::StandardButton button) {
    answers_.emplace_back(button);
}

void WindowDriver::willPickFile(const QString& path) {
    answers_.emplace_back(path);
}

void WindowDriver::answerDialog() {
    auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
    if (dialog == nullptr)
        return;
    auto* box = qobject_cast<QMessageBox*>(dialog);
    if (box != nullptr)
        messages_.append(box->text());
    if (answers_.empty() || std::holds_alternative<QString>(answers_.front()) != (box == nullptr)) {
        dialog->reject();
        QFAIL(qPrintable("Unexpected dialog: " + dialog->windowTitle() + ' ' + messages_.join(" | ")));
    }
    const auto answer = answers_.front();
    answers_.pop_front();
    if (box != nullptr) {
        QTest::mouseClick(box->button(std::get<QMessageBox::StandardButton>(answer)), Qt::LeftButton);
    } else {
        dialog->findChild<QLineEdit*>("fileNameEdit")->setText(std::get<QString>(answer));
        dialog->accept();
    }
}

} // namespace orario::test
