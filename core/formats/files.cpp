#include "core/formats/files.h"

#include "core/io/atomic_write.h"
#include "core/io/file_bytes.h"
#include "core/io/format_list.h"
#include "core/io/sheets/load_import.h"
#include "core/language/text.h"
#include "core/model/school_error.h"
#include "core/model/validation.h"
#include "core/rules/flaws.h"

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

/// Other programs leave blank rules behind as a matter of course, such as FET for a teacher who is always available.
/// Since those change no timetable, an import only notes them.
void reportFlaws(Loaded& loaded, bool imported) {
    const SchoolIndex index(loaded.school);
    int blank = 0;
    for (const Rule& rule : loaded.school.rules) {
        const std::optional<Flaw> flaw = flawIn(rule, index);
        if (!rule.enabled || !flaw)
            continue;
        if (imported && flaw->kind == Flaw::Kind::AsksNothing)
            ++blank;
        else
            loaded.ignored.append(describe(*flaw, rule, index));
    }
    if (blank > 0)
        loaded.notes.append(Text::tr("%n rule(s) ask for nothing. The Rules page marks them.", nullptr, blank));
}

} // namespace

Loaded loadSchool(const QString& path, const sheets::ImportOptions& options) {
    return namingFile(path, [&] {
        const QByteArray bytes = readBytes(path);
        const Format& format = readableFormatOf(path, bytes);
        if (format.readSheets != nullptr)
            return sheets::importLoads(format.readSheets(bytes, options.encoding), options);
        Loaded loaded = format.read(bytes, path);
        validate(loaded.school);
        loaded.ignored = uncheckedRules(loaded.school) + loaded.ignored;
        reportFlaws(loaded, format.extensions != nativeFormat().extensions);
        return loaded;
    });
}

sheets::Workbook loadWorkbook(const QString& path, const QByteArray& encoding) {
    return namingFile(path, [&] {
        const QByteArray bytes = readBytes(path);
        const Format& format = readableFormatOf(path, bytes);
        if (format.readSheets == nullptr)
            throw SchoolError(Text::tr("this is not a spreadsheet"));
        return format.readSheets(bytes, encoding);
    });
}

QStringList saveSchool(const School& school, const QString& path, const publishing::Job& job) {
    const Format& format = writableFormatOf(path);
    const Written written = namingFile(path, [&] { return format.write(school, {path, job}); });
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
