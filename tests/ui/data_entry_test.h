#pragma once

#include <QObject>
#include <QTemporaryDir>

namespace orario::test {

class DataEntryTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void buildsASchoolFromNothing();
    static void copiesPastesAndChangesManyAtOnce();
    static void sortsSearchesAndDuplicates();
    static void aRefusedEntryStaysToBeCorrected();
    static void marksOverloadsAsTheyHappen();
    static void leadsToEachCellThatNeedsAttention();
    static void deletingSaysWhatWentAndHowToGetItBack();
    static void deletingMondayLeavesTuesday();
    void everyKindOfRuleHasAForm();
    static void editsAndFiltersRules();
    void importsASheetAsOneUndoableStep();
    void anImportProposesTheWeekAndObeysCorrections();
    void exportedLoadsComeBackUnchanged();

private: // NOLINT(readability-redundant-access-specifiers): it ends the slots
    QTemporaryDir folder_;
};

} // namespace orario::test
