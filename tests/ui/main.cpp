#include "core/language/language.h"
#include "tests/ui/safety_test.h"
#include "tests/ui/suites.h"
#include "ui/background/job.h"

#include <QApplication>
#include <QSettings>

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
    // So that a result is there when a click returns, however busy the machine. The Background suite tests the other
    // case.
    orario::ui::Job::setPatience(std::chrono::minutes(1));
    const QTemporaryDir home;
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, home.path());

    QStringList arguments = QApplication::arguments();
    const QString suite = arguments.size() > 1 ? arguments.takeAt(1) : QString();
    if (suite == u"work-until-killed")
        return workUntilKilled(arguments.value(1));
    qputenv("XDG_DATA_HOME", home.path().toLocal8Bit());
    const Suites suites = allSuites();
    if (suites.contains(suite))
        return suites.value(suite)(arguments);
    qCritical().noquote() << "No suite is called" << '"' + suite + "\". There are:" << suites.keys().join(", ");
    return 2;
}
