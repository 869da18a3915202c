#include "tests/ui/window_driver.h"

#include "core/formats/files.h"

#include <QApplication>
#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QTest>
#include <QToolBar>
#include <QToolButton>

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
    click(name + ".orario");
}

void WindowDriver::choose(const QString& list, const QString& entry) {
    // A choice may replace the list that it was made in.
    const auto box = [&] { return shown<QComboBox>(list); };
    QVERIFY2(box() != nullptr && box()->findText(entry) >= 0, qPrintable(list + ": " + entry));
    for (int steps = box()->findText(entry) - box()->currentIndex(); steps != 0; steps += steps < 0 ? 1 : -1)
        QTest::keyClick(box(), steps < 0 ? Qt::Key_Up : Qt::Key_Down);
    QCOMPARE(box()->currentText(), entry);
}

QString WindowDriver::summary() {
    return find<QLabel>("summary")->text();
}

void WindowDriver::open(const School& school) {
    saveSchool(school, folder_.filePath("school.orario"));
    window_.open(folder_.filePath("school.orario"));
}

void WindowDriver::goTo(const QString& page) {
    auto* places = shown<QListWidget>("places");
    QTest::mouseClick(places->viewport(), Qt::LeftButton, {},
                      places->visualItemRect(places->findItems(page, Qt::MatchEndsWith).front()).center());
    QCoreApplication::sendPostedEvents();
}

void WindowDriver::click(const QString& button) {
    QCoreApplication::sendPostedEvents();
    const QList<QAbstractButton*> all = window_.findChildren<QAbstractButton*>();
    const auto found = std::ranges::find_if(all, [&](const QAbstractButton* one) {
        return one->isVisible() && (one->text() == button || one->objectName() == button);
    });
    QVERIFY2(found != all.end(), qPrintable(button));
    QTest::mouseClick(*found, Qt::LeftButton);
}

void WindowDriver::trigger(const QString& action) {
    for (QToolButton* button : window_.findChildren<QToolButton*>())
        if (button->isVisible() && button->defaultAction() != nullptr &&
            button->defaultAction()->objectName() == action)
            QTest::mouseClick(button, Qt::LeftButton);
    regainFocus();
}

void WindowDriver::regainFocus() {
    window_.activateWindow();
    QVERIFY(QTest::qWaitForWindowActive(&window_));
}

bool eventually(const std::function<bool()>& condition) {
    return QTest::qWaitFor(condition, 60'000);
}

void type(const QString& keys) {
    for (const QChar key : keys) {
        QVERIFY(QApplication::focusWidget());
        QTest::keyClick(QApplication::focusWidget(), key == u'\n' ? '\r' : key.toLatin1());
    }
}

void WindowDriver::willFillIn(const std::function<void(QDialog&)>& answer) {
    answers_.push_back(answer);
}

void WindowDriver::willAnswer(QMessageBox::StandardButton button) {
    willFillIn([button](QDialog& dialog) {
        QTest::mouseClick(dynamic_cast<QMessageBox&>(dialog).button(button), Qt::LeftButton);
    });
}

void WindowDriver::willPickFile(const QString& path) {
    willFillIn([path](QDialog& dialog) {
        dynamic_cast<QFileDialog&>(dialog).findChild<QLineEdit*>("fileNameEdit")->setText(path);
        dialog.accept();
    });
}

void WindowDriver::answerDialog() {
    auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
    if (dialog == nullptr || !window_.findChildren<QDialog*>().contains(dialog) ||
        QApplication::activeWindow() != dialog)
        return;
    // A dialog that shows progress goes by itself.
    if (dialog == unanswered_ || dialog->objectName() == u"waiting")
        return;
    if (const auto* box = qobject_cast<QMessageBox*>(dialog))
        messages_.append(box->text());
    if (answers_.empty() && agrees_) {
        const auto* box = qobject_cast<QMessageBox*>(dialog);
        if (box != nullptr && box->button(QMessageBox::Discard) != nullptr)
            box->button(QMessageBox::Discard)->click();
        else
            dialog->accept();
        return;
    }
    if (answers_.empty()) {
        dialog->reject();
        QFAIL(qPrintable("Unexpected dialog: " + dialog->windowTitle() + ' ' + messages_.join(" | ")));
    }
    const std::function<void(QDialog&)> answer = answers_.front();
    answers_.pop_front();
    answer(*dialog);
}

} // namespace orario::test
