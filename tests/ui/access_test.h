#pragma once

#include <QObject>

namespace orario::test {

/// That the window can be used with a screen reader, and without a mouse.
class AccessTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void everyPage_data();
    static void everyPage();
    static void theStartPageAndItsReports();
    static void everyFormOfARule();
    static void everyDialog_data();
    static void everyDialog();
    static void everyOtherWindow_data();
    static void everyOtherWindow();
    static void controlTabLeavesASheet();
    static void tabLeadsFromARuleToItsForm();
    static void escapeDismissesAReport();
    static void aLetterInAMenuIsNoShortcut();
};

} // namespace orario::test
