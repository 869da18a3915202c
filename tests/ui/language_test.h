#pragma once

#include <QObject>

namespace orario::test {

class LanguageTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void cleanup();
    static void choosingALanguageKeepsTheSchoolOpen();
    static void choosingALanguageKeepsUndo();
    static void unsavedWorkPutsOffTheChange();
    static void theGridRunsFromTheRight();
    static void aWideGridScrollsFromTheRight();
    static void theWeekIsPaintedFromTheRight();
    static void theManualOpensFromHelp();
    static void everyLinkAndPictureOfTheManualIsThere();
};

} // namespace orario::test
