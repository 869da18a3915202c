#include "core/formats/formats.h"

#include "core/io/format_list.h"
#include "core/model/school_error.h"

#include <QDir>

namespace orario {
namespace {

bool hasExtensionOf(const QString& path, const Format& format) {
    return std::ranges::any_of(format.extensions, [&](const QString& extension) {
        return path.endsWith('.' + extension, Qt::CaseInsensitive);
    });
}

QString extensionsThat(bool (Format::*qualifies)() const) {
    QStringList extensions;
    for (const Format& format : formats())
        if ((format.*qualifies)())
            extensions += format.extensions;
    extensions.removeDuplicates();
    return '.' + extensions.join(" .");
}

/// `causeIfKnown` is for an extension that some format has.
QString wrongKind(const QString& path, const QString& causeIfKnown) {
    const bool isKnown =
        std::ranges::any_of(formats(), [&](const Format& format) { return hasExtensionOf(path, format); });
    return Text::tr("%1; Orario reads %2, and writes %3")
        .arg(isKnown ? causeIfKnown : Text::tr("unknown kind of file"), extensionsThat(&Format::isReadable),
             extensionsThat(&Format::isWritable));
}

} // namespace

const std::vector<Format>& formats() {
#define ORARIO_CALL_FORMAT(function) function(),
    static const std::vector<Format> all{ORARIO_FORMATS(ORARIO_CALL_FORMAT)};
    return all;
}

const Format& readableFormatOf(const QString& path, const QByteArray& bytes, std::span<const Format> among) {
    const auto recognises = [&](const Format& format) {
        return format.recognises != nullptr && format.recognises(bytes);
    };
    std::vector<const Format*> named;
    for (const Format& format : among) {
        if (!format.isReadable() || !hasExtensionOf(path, format))
            continue;
        if (recognises(format))
            return format;
        named.push_back(&format);
    }
    if (named.empty())
        throw SchoolError(wrongKind(path, Text::tr("this kind of file cannot be opened")));
    if (const auto actual = std::ranges::find_if(among, recognises); actual != among.end())
        throw SchoolError(Text::tr("this is another kind of file (%1); its name must end in .%2")
                              .arg(actual->title.text(), actual->extension()));
    if (const auto markless = std::ranges::find(named, nullptr, &Format::recognises); markless != named.end())
        return **markless;
    // The only reader for this extension can best say what is wrong with the file.
    if (named.size() == 1)
        return *named.front();
    QStringList titles;
    for (const Format* format : named)
        titles.append(format->title.text());
    throw SchoolError(Text::tr("the content is none of these: %1").arg(listInWords(titles)));
}

const Format& writableFormatOf(const QString& path) {
    for (const Format& format : formats())
        if (format.isWritable() && hasExtensionOf(path, format))
            return format;
    throw SchoolError(QDir::toNativeSeparators(path), wrongKind(path, Text::tr("this kind of file cannot be written")));
}

bool isNativeFile(const QString& path) {
    return hasExtensionOf(path, formats().front());
}

bool isSheetFile(const QString& path) {
    return std::ranges::any_of(
        formats(), [&](const Format& format) { return format.readSheets != nullptr && hasExtensionOf(path, format); });
}

bool isPagedFile(const QString& path) {
    return std::ranges::any_of(formats(), [&](const Format& format) {
        return format.preparation == Preparation::Pages && hasExtensionOf(path, format);
    });
}

} // namespace orario
