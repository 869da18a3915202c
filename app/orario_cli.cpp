#include "cli/commands.h"
#include "core/language/text.h"

#include <QCoreApplication>
#include <QTextStream>

#include <atomic>
#include <csignal>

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

} // namespace

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    orario::installLanguage();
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
