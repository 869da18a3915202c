#include "core/language/text.h"
#include "ui/main_window.h"
#include "ui/style/icons.h"

#include <QApplication>
#include <QCommandLineParser>

int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Orario");
    QApplication::setApplicationName("Orario");
    QApplication::setApplicationVersion(ORARIO_VERSION);
    QApplication::setWindowIcon(orario::ui::applicationIcon());
    orario::installLanguage();

    QCommandLineParser parser;
    parser.setApplicationDescription(orario::Text::tr("Makes school timetables."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument("FILE", orario::Text::tr("An Orario school or a FET file to open."), "[FILE]");
    parser.process(application);

    orario::ui::MainWindow window;
    window.show();
    if (!parser.positionalArguments().isEmpty())
        window.open(parser.positionalArguments().constFirst());
    return QApplication::exec();
}
