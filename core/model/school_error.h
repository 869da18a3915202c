#pragma once

#include <QString>

#include <stdexcept>

namespace orario {

/// A fault in a user's data or file, in words that the user can act on.
class SchoolError : public std::runtime_error {
public:
    explicit SchoolError(const QString& message) : std::runtime_error(message.toStdString()) {}
    SchoolError(const QString& place, const QString& cause) : SchoolError(QStringLiteral("%1: %2").arg(place, cause)) {}

    [[nodiscard]] QString message() const { return QString::fromUtf8(what()); }
};

} // namespace orario
