#pragma once

#include <QCoreApplication>

namespace orario {

/// The translation of a solver's title or help, which the solvers mark without Qt.
inline QString solverText(const char* source) {
    return QCoreApplication::translate("Solvers", source);
}

} // namespace orario
