#pragma once

#include "core/model/school.h"

#include <QStringList>

namespace orario {

struct Loaded {
    School school;
    /// Input that was not understood, one line for each kind.
    QStringList ignored;
    /// What was skipped on purpose, and how doubts were settled.
    QStringList notes;
};

struct Written {
    QByteArray bytes;
    /// What the format cannot express, one line for each kind.
    QStringList omitted;
};

struct Format {
    QString extension;
    QString title;
    /// Both throw SchoolError.
    Loaded (*read)(const QByteArray&) = nullptr;
    Written (*write)(const School&) = nullptr;
};

/// Those that hold a whole school, Orario's own first.
std::vector<Format> formats();
/// By extension, in any letter case. Throws SchoolError if there is none.
Format formatOf(const QString& path);
bool isNativeFile(const QString& path);

/// Also makes a new school from a sheet of teaching loads. Throws SchoolError, whose message names the file, the place
/// in it and the cause.
Loaded loadSchool(const QString& path);
/// Returns what the format left out. Throws SchoolError, and then leaves any old file as it was.
QStringList saveSchool(const School& school, const QString& path);

} // namespace orario
