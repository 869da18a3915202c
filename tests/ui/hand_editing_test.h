#pragma once

#include <QObject>

namespace orario::test {

class HandEditingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void movesByMouseAndUndoes();
    static void swapsByKeyboard();
    static void offersAChainAndPreviewsIt();
    static void refusesAClashUnlessItIsForced();
    static void locksLessonsRowsAndDays();
    static void dragsToAndFromTheTray();
    static void movesWithinOnePersonsWeek();
    static void dragsToAnotherRoom();
    static void theInspectorChangesPlaceRoomAndTeacher();
    static void problemsAreGroupedAndShowTheirLessons();
    static void aProposalIsAnsweredByKeyboard();
    static void theCursorIsAnnounced();
    static void theTrayOfOneWeekHoldsItsOwnLessons();
    static void aGroupsChangesAreListedUnderItsClass();
    static void aRepairIsListedForAcceptance();
    static void aFailedRepairChangesNothingAndGivesTheCause();
    static void aRepairEndsOnAnotherPageAndIsNotLostToAnEdit();
    static void keepsComparesAndUsesVersions();
};

} // namespace orario::test
