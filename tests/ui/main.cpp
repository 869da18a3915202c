#include "core/language/language.h"
#include "tests/ui/access_test.h"
#include "tests/ui/data_entry_test.h"
#include "tests/ui/explaining_test.h"
#include "tests/ui/hand_editing_test.h"
#include "tests/ui/lab_test.h"
#include "tests/ui/language_test.h"
#include "tests/ui/printing_test.h"
#include "tests/ui/safety_test.h"
#include "tests/ui/window_test.h"

#include <QApplication>
#include <QSettings>
#include <QTest>

/// usage: window_tests SUITE [QT_TEST_ARGUMENT]...
int main(int argc, char** argv) {
    using namespace orario::test;
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    // The tests speak English wherever they run.
    qputenv("LC_ALL", "C.UTF-8");
    qunsetenv("LANGUAGE");
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Orario tests");
    orario::useLanguage({});
    const QTemporaryDir home;
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, home.path());

    QStringList arguments = QApplication::arguments();
    const QString suite = arguments.size() > 1 ? arguments.takeAt(1) : QString();
    if (suite == u"work-until-killed")
        return workUntilKilled(arguments.value(1));
    qputenv("XDG_DATA_HOME", home.path().toLocal8Bit());
    WindowTest window;
    DataEntryTest dataEntry;
    SafetyTest safety;
    HandEditingTest handEditing;
    ExplainingTest explaining;
    LanguageTest language;
    LabTest lab;
    PrintingTest printing;
    AccessTest access;
    for (QObject* tests : std::initializer_list<QObject*>{&window, &dataEntry, &safety, &handEditing, &explaining,
                                                          &language, &lab, &printing, &access})
        if (QString(tests->metaObject()->className()).endsWith("::" + suite + "Test"))
            return QTest::qExec(tests, arguments);
    return 2;
}
