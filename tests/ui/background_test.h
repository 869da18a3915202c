#pragma once

#include <QObject>

namespace orario::test {

/// Here no result is ever ready at once, as in a very large school.
class BackgroundTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void init();
    static void aJobHandsBackOnlyItsNewestResult();
    static void aFailedJobGivesItsCause();
    static void waitingShowsProgressAndCanBeCancelled();
    static void committedWorkCannotBeCancelled();
    static void anAssessmentFollowsItsEdit();
    static void stopsSavesAndExportsWithoutWaiting();
    static void aRenameRestartsNothing();
    static void anEditPastTheEnginesLimitsIsRefused();
    static void aPlotHasFewTicksAtAnyRange();
    static void aHugeFirstCostDoesNotFlattenThePlot();
};

} // namespace orario::test
