#include "ui/background/thread_priority.h"

#include <QtGlobal>

#ifdef Q_OS_LINUX
#include <sys/resource.h>
#include <unistd.h>
#endif

namespace orario::ui {

void yieldToTheWindow() {
    // Elsewhere QThread::LowPriority does this. Linux ignores it, but has a nice value for each thread.
#ifdef Q_OS_LINUX
    constexpr int nicer = 7;
    setpriority(PRIO_PROCESS, static_cast<id_t>(gettid()),
                getpriority(PRIO_PROCESS, static_cast<id_t>(getpid())) + nicer);
#endif
}

} // namespace orario::ui
