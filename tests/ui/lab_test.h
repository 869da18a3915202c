#pragma once

#include <QObject>

namespace orario::test {

class LabTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void startUsesTheMethodAndParametersThatWereSet();
    static void comparesMethodsAndExportsTheResults();
    static void sweepsTwoParameters();
    static void closingTheSchoolEndsAStudy();
};

} // namespace orario::test
