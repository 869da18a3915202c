#include "core/language/language.h"
#include "core/language/text.h"
#include "ui/main_window.h"
#include "ui/style/icons.h"
#include "ui/window_keeper.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QLoggingCategory>

#include <span>

namespace {

using namespace orario;

/// Answers --help, --version or a bad option, and then exits. Otherwise returns the files that are named.
QStringList processArguments() {
    QApplication::setOrganizationName("Orario");
    QApplication::setApplicationName("Orario");
    QApplication::setApplicationVersion(ORARIO_VERSION);
    useLanguage({});

    QCommandLineParser parser;
    parser.setApplicationDescription(Text::tr("Makes school timetables."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument("FILE", Text::tr("An Orario school or a FET file to open."), "[FILE]");
    parser.process(QApplication::arguments());
    return parser.positionalArguments();
}

/// An application aborts where there is no display, but only an application knows Qt's own options, such as -style. So
/// options are first put to one that draws nowhere.
void answerOptionsWithoutDisplay([[maybe_unused]] std::span<char*> arguments) {
#if defined(Q_OS_UNIX) && !defined(Q_OS_DARWIN)
    if (std::ranges::none_of(arguments, [](const char* argument) { return *argument == '-'; }))
        return;
    QByteArrayList offscreen{"-platform", "offscreen", "-platformtheme", "none"};
    std::vector<char*> words(arguments.begin(), arguments.end());
    for (QByteArray& word : offscreen)
        words.push_back(word.data());
    int count = static_cast<int>(words.size());
    words.push_back(nullptr);
    // On a server, Qt would warn of the desktop's missing folders.
    QLoggingCategory::setFilterRules("default.warning=false");
    const QApplication application(count, words.data());
    QLoggingCategory::setFilterRules({});
    processArguments();
#endif
}

} // namespace

int main(int argc, char** argv) {
    answerOptionsWithoutDisplay({argv, static_cast<std::size_t>(argc)});
    const QApplication application(argc, argv);
    const QStringList files = processArguments();
    QApplication::setDesktopFileName("orario");
    QApplication::setWindowIcon(ui::applicationIcon());

    const ui::WindowKeeper keeper;
    if (!files.isEmpty())
        keeper.window().open(files.constFirst());
    return QApplication::exec();
}
