#pragma once

#include <QObject>

namespace orario::test {

class RulesPageTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void aContradictionWaitsInTheFormUntilItIsMended();
    static void leavingTheFormKeepsTheRuleAndSaysSo();
    static void aBlankRuleJoinsTheSchoolOnceItIsComplete();
    static void aDraftForgetsWhatIsDeleted();
    static void marksAFlawedRuleOfAFileUntilItIsMended();
    static void marksARuleThatAnotherEditHasSpoilt();
    static void anEditTouchesOnlyWhatIsOnScreen();
    static void aSmallWeightKeepsItsDigits();
};

} // namespace orario::test
