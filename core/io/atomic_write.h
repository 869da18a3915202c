#pragma once

#include <QByteArray>
#include <QString>

namespace orario {

/// Replaces the file with all of `bytes`, or throws SchoolError and leaves it as it was. Whoever could read or
/// write the file still can.
void writeAtomically(const QString& path, const QByteArray& bytes);

/// Throws the SchoolError that writeAtomically() would, where that can be told without writing.
void checkWritable(const QString& path);

} // namespace orario
