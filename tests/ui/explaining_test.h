#pragma once

#include <QObject>

namespace orario::test {

class ExplainingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void goesFromImpossibleDataToATimetable();
    static void linksLeadToTheirItems();
    static void aRemedyIsReachedByKeyboard();
    static void aRunTellsOfAConflictAndGoesOn();
    static void aRunStopsAtTheLowerBound();
};

} // namespace orario::test
