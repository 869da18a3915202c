#pragma once

#include <QObject>
#include <QTemporaryDir>

namespace orario::test {

class DataEntryTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void buildsASchoolFromNothing();
    void copiesPastesAndChangesManyAtOnce();
    void sortsSearchesAndDuplicates();
    void aRefusedEntryStaysToBeCorrected();
    void marksOverloadsAsTheyHappen();
    void deletingMondayLeavesTuesday();
    void everyKindOfRuleHasAForm();
    void editsAndFiltersRules();
    void importsASheetAsOneUndoableStep();

private:
    QTemporaryDir folder_;
};

} // namespace orario::test
