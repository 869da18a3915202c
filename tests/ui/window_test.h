#pragma once

#include <QObject>
#include <QTemporaryDir>

namespace orario::test {

class WindowTest : public QObject {
    Q_OBJECT

private Q_SLOTS:

    void solvesStopsSavesAndReopens();
    void everyMethodRunsLiveAndPauses_data();
    void everyMethodRunsLiveAndPauses();
    void closingDuringARunIsSafe();
    void aBadFileLeavesTheOpenSchool_data();
    void aBadFileLeavesTheOpenSchool();
    void aFailedSaveKeepsTheWork();
    void showsDutiesFixedHoursAndDaysOff();
    void showsParallelLessonsOfAClass();
    void opensAFetTimetableWithItsReport();

private:
    QTemporaryDir folder_;
};

} // namespace orario::test
