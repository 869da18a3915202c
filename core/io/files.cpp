#include "core/io/files.h"

#include "core/io/atomic_write.h"
#include "core/io/fet/fet_format.h"
#include "core/io/file_bytes.h"
#include "core/io/native/native_format.h"
#include "core/io/sheets/load_import.h"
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

} // namespace

std::vector<Format> formats() {
    return {{"orario", Text::tr("Orario school"), readNative, writeNative},
            {"fet", Text::tr("FET file"), readFet, writeFet}};
}

Format formatOf(const QString& path) {
    QStringList known;
    for (const Format& format : formats()) {
        known.append('.' + format.extension);
        if (path.endsWith(known.last(), Qt::CaseInsensitive))
            return format;
    }
    throw SchoolError(
        QDir::toNativeSeparators(path),
        Text::tr("unknown kind of file; Orario reads and writes %1, and reads .csv and .xlsx").arg(listInWords(known)));
}

bool isNativeFile(const QString& path) {
    return path.endsWith('.' + formats().front().extension, Qt::CaseInsensitive);
}

Loaded loadSchool(const QString& path) {
    if (sheets::isSheetFile(path))
        return sheets::importLoads(path, {});
    const QByteArray bytes = namingFile(path, [&] { return readBytes(path); });
    const Format format = formatOf(path);
    return namingFile(path, [&] {
        Loaded loaded = format.read(bytes);
        validate(loaded.school);
        loaded.ignored = uncheckedRules(loaded.school) + loaded.ignored;
        return loaded;
    });
}

QStringList saveSchool(const School& school, const QString& path) {
    const Format format = formatOf(path);
    return namingFile(path, [&] {
        const Written written = format.write(school);
        writeAtomically(path, written.bytes);
        return written.omitted;
    });
}

} // namespace orario
