#pragma once

#include <QStringList>

#include <functional>

class QTextStream;

namespace orario::cli {

enum class ExitStatus : std::uint8_t { Done = 0, NotFeasible = 1, BadInput = 2 };

struct Console {
    QTextStream* out = nullptr;
    QTextStream* err = nullptr;
    /// `err` is a terminal, and can show a line that rewrites itself.
    bool showsProgress = false;
    /// True once the user has asked to stop, as by Ctrl-C.
    std::function<bool()> interrupted = [] { return false; };
};

/// Carries out the words after the program's name.
ExitStatus run(const QStringList& words, const Console& console);

} // namespace orario::cli
