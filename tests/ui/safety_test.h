#pragma once

#include <QObject>
#include <QTemporaryDir>

namespace orario::test {

/// That no work is lost.
class SafetyTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void randomEditsUndoAndRedoToTheSameFiles();
    void editsDuringARunAreKeptAndSolved();
    void workIsOfferedBackAfterAKill_data();
    void workIsOfferedBackAfterAKill();
    void aCorruptRecoveryCopyIsReported();
    void warnsOfAFileThatIsOpenOrChangedElsewhere();
    void opensADroppedFile();

private:
    QTemporaryDir folder_;
};

/// Edits a school, or solves one, in a window that then just stays open.
int workUntilKilled(const QString& work);

} // namespace orario::test
