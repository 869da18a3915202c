#pragma once

#include <QObject>
#include <QTemporaryDir>

namespace orario::test {

/// That no work is lost.
class SafetyTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void randomEditsUndoAndRedoToTheSameFiles();
    static void aRandomWalkThroughTheWindowKeepsTheSchoolWhole_data();
    static void aRandomWalkThroughTheWindowKeepsTheSchoolWhole();
    static void editsDuringARunAreKeptAndSolved();
    static void workIsOfferedBackAfterAKill_data();
    void workIsOfferedBackAfterAKill();
    static void aCorruptRecoveryCopyIsReported();
    void warnsOfAFileThatIsOpenOrChangedElsewhere();
    static void opensADroppedFile();

private: // NOLINT(readability-redundant-access-specifiers): it ends the slots
    QTemporaryDir folder_;
};

/// Edits a school, or solves one, in a window that then just stays open.
int workUntilKilled(const QString& work);

} // namespace orario::test
