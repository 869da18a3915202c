#include "core/language/text.h"
#include "ui/main_window.h"
#include "ui/style/icons.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QScreen>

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
    // On a small screen the title bar would push the status line out of sight.
    constexpr int frameHeight = 60;
    if (window.height() + frameHeight > window.screen()->availableSize().height())
        window.showMaximized();
    else
        window.show();
    if (!parser.positionalArguments().isEmpty())
        window.open(parser.positionalArguments().constFirst());
    return QApplication::exec();
}
