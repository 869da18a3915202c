#include "cli/commands.h"
#include "core/formats/formats.h"
#include "core/language/language.h"

#include <QGuiApplication>
#include <QLoggingCategory>
#include <QTextStream>

#include <atomic>
#include <csignal>
#include <span>

#ifdef Q_OS_WIN
#include <io.h>
#else
#include <unistd.h>
#endif

namespace {

std::atomic<bool>& interruption() {
    static constinit std::atomic<bool> requested = false;
    return requested;
}

void noteInterruption(int /*signal*/) {
    interruption() = true;
}

/// Only a PDF needs fonts, and so the application that is slower to start.
std::unique_ptr<QCoreApplication> applicationFor(int& argc, char** argv) {
    if (std::ranges::none_of(std::span(argv, static_cast<std::size_t>(argc)), orario::isPagedFile))
        return std::make_unique<QCoreApplication>(argc, argv);
    // Elsewhere the usual platform needs no display, and is the one that knows the fonts.
#if defined(Q_OS_UNIX) && !defined(Q_OS_DARWIN)
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
#endif
    // On a server, Qt would warn of the desktop's missing folders.
    QLoggingCategory::setFilterRules("default.warning=false");
    auto application = std::make_unique<QGuiApplication>(argc, argv);
    QLoggingCategory::setFilterRules({});
    return application;
}

} // namespace

int main(int argc, char** argv) {
    const std::unique_ptr<QCoreApplication> application = applicationFor(argc, argv);
    orario::useLanguage({});
    const QStringList words = QCoreApplication::arguments().mid(1);
    // A stopped solve still writes its best timetable.
    if (words.value(0) == u"solve")
        for (const int signal : {SIGINT, SIGTERM})
            std::ignore = std::signal(signal, noteInterruption);

    QTextStream out(stdout);
    QTextStream err(stderr);
    return static_cast<int>(
        orario::cli::run(words, {&out, &err, isatty(fileno(stderr)) != 0, [] { return interruption().load(); }}));
}
