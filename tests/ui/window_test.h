#pragma once

#include <QObject>
#include <QTemporaryDir>

namespace orario::test {

class WindowTest : public QObject {
    Q_OBJECT

private Q_SLOTS:

    void solvesStopsSavesAndReopens();
    static void everyMethodRunsLiveAndPauses_data();
    static void everyMethodRunsLiveAndPauses();
    void closingDuringARunIsSafe();
    static void aBadFileLeavesTheOpenSchool_data();
    void aBadFileLeavesTheOpenSchool();
    void aFailedSaveKeepsTheWork();
    static void showsDutiesFixedHoursAndDaysOff();
    static void showsParallelLessonsOfAClass();
    void opensAFetTimetableWithItsReport();

private: // NOLINT(readability-redundant-access-specifiers): it ends the slots
    QTemporaryDir folder_;
};

} // namespace orario::test
