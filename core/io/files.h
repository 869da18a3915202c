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

/// A further file that goes with the one that was asked for.
struct Companion {
    QString path;
    QByteArray bytes;
};

struct Written {
    QByteArray bytes;
    /// What the format cannot express, one line for each kind.
    QStringList omitted;
    std::vector<Companion> companions;
};

struct Destination {
    QString path;
    /// For the formats that hand out timetables. Calendars follow the school's own choice instead.
    Audience whose = Audience::everyone();
};

struct Format {
    QString extension;
    QString title;
    /// Both throw SchoolError. A format that only hands out timetables has no reader.
    Loaded (*read)(const QByteArray& bytes, const QString& path) = nullptr;
    Written (*write)(const School&, const Destination&) = nullptr;
};

/// Orario's own first. PDF needs fonts, and so is in core/print instead.
std::vector<Format> formats();
/// By extension, in any letter case. Throws SchoolError if there is none.
Format formatOf(const QString& path);
/// The same, and also if Orario only reads that kind of file.
Format writableFormatOf(const QString& path);
bool isNativeFile(const QString& path);

/// Also makes a new school from a sheet of teaching loads. Throws SchoolError, whose message names the file, the place
/// in it and the cause.
Loaded loadSchool(const QString& path);
/// Returns what the format left out. Throws SchoolError, and then leaves any old file as it was.
QStringList saveSchool(const School& school, const QString& path, const Audience& whose = Audience::everyone());
/// Writes the companions, in folders that it makes if need be, and then the file. Throws SchoolError.
void store(const Written& written, const QString& path);

} // namespace orario
