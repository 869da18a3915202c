#include "core/language/language.h"
#include "core/language/text.h"
#include "ui/main_window.h"
#include "ui/style/icons.h"
#include "ui/window_keeper.h"

#include <QApplication>
#include <QCommandLineParser>

int main(int argc, char** argv) {
    using namespace orario;
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Orario");
    QApplication::setApplicationName("Orario");
    QApplication::setApplicationVersion(ORARIO_VERSION);
    QApplication::setDesktopFileName("orario");
    QApplication::setWindowIcon(ui::applicationIcon());
    useLanguage({});

    QCommandLineParser parser;
    parser.setApplicationDescription(Text::tr("Makes school timetables."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument("FILE", Text::tr("An Orario school or a FET file to open."), "[FILE]");
    parser.process(application);

    const ui::WindowKeeper keeper;
    if (!parser.positionalArguments().isEmpty())
        keeper.window().open(parser.positionalArguments().constFirst());
    return QApplication::exec();
}
