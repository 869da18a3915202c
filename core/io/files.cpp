#include "core/io/files.h"

#include "core/io/atomic_write.h"
#include "core/io/fet/fet_format.h"
#include "core/io/file_bytes.h"
#include "core/io/native/native_format.h"
#include "core/io/publishing/writers.h"
#include "core/io/sheets/load_import.h"
#include "core/io/tim/tim_format.h"
#include "core/language/text.h"
#include "core/model/school_error.h"
#include "core/model/validation.h"

#include <QDir>

namespace orario {
namespace {

QStringList uncheckedRules(const School& school) {
    std::map<QString, int> counts;
    for (const ForeignItem& item : school.foreign)
        if (item.isRule() && item.enabled)
            ++counts[item.name];
    QStringList lines;
    for (const auto& [name, count] : counts)
        lines.append(
            Text::tr("%1 (%n rule(s)) is a kind of rule that Orario lacks. It is kept for export, but not checked.",
                     nullptr, count)
                .arg(name));
    return lines;
}

/// These two are for formats that need no more than the bytes, or the school.
template <Loaded (*Read)(const QByteArray&)>
Loaded fromBytes(const QByteArray& bytes, const QString& /*path*/) {
    return Read(bytes);
}

template <Written (*Write)(const School&)>
Written wholeSchool(const School& school, const Destination& /*destination*/) {
    return Write(school);
}

SchoolError wrongKind(const QString& path, const QString& cause) {
    QStringList readable;
    QStringList writable;
    for (const Format& format : formats()) {
        if (format.write != nullptr)
            writable.append('.' + format.extension);
        if (format.read != nullptr)
            readable.append('.' + format.extension);
    }
    return {QDir::toNativeSeparators(path),
            Text::tr("%1; Orario reads %2, and writes %3")
                .arg(cause, (readable << ".csv" << ".tsv" << ".xlsx").join(' '), (writable << ".pdf").join(' '))};
}

} // namespace

std::vector<Format> formats() {
    return {
        {"orario", Text::tr("Orario school"), fromBytes<readNative>, wholeSchool<writeNative>},
        {"fet", Text::tr("FET file"), fromBytes<readFet>, wholeSchool<writeFet>},
        {"tim", Text::tr("Timetabling competition problem"), fromBytes<readTim>},
        {"sln", Text::tr("Timetabling competition solution"), nullptr, wholeSchool<writeSln>},
        {"xlsx", Text::tr("Excel workbook"), nullptr, publishing::writeWorkbook},
        {"csv", Text::tr("List of lessons"), nullptr, publishing::writeLessonList},
        {"html", Text::tr("Web page"), nullptr, publishing::writeWebPage},
        {"ics", Text::tr("Calendar"), nullptr, publishing::writeCalendars},
    };
}

Format formatOf(const QString& path) {
    for (const Format& format : formats())
        if (path.endsWith('.' + format.extension, Qt::CaseInsensitive))
            return format;
    throw wrongKind(path, Text::tr("unknown kind of file"));
}

Format writableFormatOf(const QString& path) {
    Format format = formatOf(path);
    if (format.write == nullptr)
        throw wrongKind(path, Text::tr("this kind of file cannot be written"));
    return format;
}

bool isNativeFile(const QString& path) {
    return path.endsWith('.' + formats().front().extension, Qt::CaseInsensitive);
}

Loaded loadSchool(const QString& path) {
    if (sheets::isSheetFile(path))
        return sheets::importLoads(path, {});
    const QByteArray bytes = namingFile(path, [&] { return readBytes(path); });
    const Format format = path.endsWith(u".pdf", Qt::CaseInsensitive) ? Format{} : formatOf(path);
    if (format.read == nullptr)
        throw wrongKind(path, Text::tr("this kind of file cannot be opened"));
    return namingFile(path, [&] {
        Loaded loaded = format.read(bytes, path);
        validate(loaded.school);
        loaded.ignored = uncheckedRules(loaded.school) + loaded.ignored;
        return loaded;
    });
}

QStringList saveSchool(const School& school, const QString& path, const Audience& whose) {
    const Format format = writableFormatOf(path);
    const Written written = namingFile(path, [&] { return format.write(school, {path, whose}); });
    store(written, path);
    return written.omitted;
}

void store(const Written& written, const QString& path) {
    if (!written.companions.empty())
        checkWritable(path);
    for (const Companion& companion : written.companions) {
        // If the folder cannot be made, writing says so.
        QDir().mkpath(QFileInfo(companion.path).path());
        namingFile(companion.path, [&] { writeAtomically(companion.path, companion.bytes); });
    }
    namingFile(path, [&] { writeAtomically(path, written.bytes); });
}

} // namespace orario
