#pragma once

#include "core/language/text.h"
#include "core/model/school_error.h"

#include <QDir>

namespace orario {

/// Throws SchoolError for a file that is missing, unreadable, empty or too large.
QByteArray readBytes(const QString& path);

/// Runs the action, and puts the file's name before the message of any SchoolError.
template <class Action>
auto namingFile(const QString& path, Action action) {
    try {
        return action();
    } catch (const SchoolError& error) {
        throw SchoolError(QDir::toNativeSeparators(path), error.message());
    } catch (const std::bad_alloc&) {
        throw SchoolError(QDir::toNativeSeparators(path), Text::tr("there is not enough memory for this school"));
    }
}

} // namespace orario
