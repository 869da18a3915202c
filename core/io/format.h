#pragma once

#include "core/io/publishing/job.h"
#include "core/io/workbooks/sheet.h"
#include "core/language/text.h"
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
    publishing::Job job;
};

/// What must be settled before a file is written: by a dialog in the window, and by flags on the command line.
enum class Preparation : std::uint8_t {
    None,
    /// The layout, and whose timetables. Pages need fonts, and so a QGuiApplication.
    Pages,
    /// The term, the bells and the time zone.
    Calendar,
    /// Nothing to ask, but the format holds only some schools. It is worth trying before time goes into solving.
    CheckThatSchoolFits,
};

struct ExportEntry {
    enum class Menu : std::uint8_t { File, Timetable };
    Menu menu = Menu::File;
    Text::Phrase text;
    /// Of the QAction, by which tests find it.
    const char* objectName = "";
};

/// All that the window and the command line know of a kind of file. Readers and writers keep no state, may run on any
/// thread, and throw SchoolError.
struct Format {
    /// In lower case, without the full stop. A new file gets the first.
    QStringList extensions;
    Text::Phrase title;
    /// Whether the content is of this kind, at a glance. It tells apart formats that share an extension, and spots a
    /// file with the wrong one. Null if the content has no mark of its own.
    bool (*recognises)(const QByteArray& bytes) = nullptr;
    Loaded (*read)(const QByteArray& bytes, const QString& path) = nullptr;
    /// In place of `read`, for a spreadsheet: the user then says what its columns mean.
    sheets::Workbook (*readSheets)(const QByteArray& bytes, const QByteArray& encoding) = nullptr;
    Written (*write)(const School&, const Destination&) = nullptr;
    Preparation preparation = Preparation::None;
    std::optional<ExportEntry> exportEntry;

    [[nodiscard]] const QString& extension() const { return extensions.front(); }
    [[nodiscard]] bool isReadable() const { return read != nullptr || readSheets != nullptr; }
    [[nodiscard]] bool isWritable() const { return write != nullptr; }
};

/// These two adapt a reader that needs only the bytes, and a writer that needs only the school.
template <Loaded (*Read)(const QByteArray&)>
Loaded fromBytes(const QByteArray& bytes, const QString& /*path*/) {
    return Read(bytes);
}

template <Written (*Write)(const School&)>
Written wholeSchool(const School& school, const Destination& /*destination*/) {
    return Write(school);
}

} // namespace orario
