#pragma once

#include "core/io/format.h"

#include <span>

/// The table of formats. It is a layer above core/io because one of them, PDF, comes from core/print.
namespace orario {

/// Orario's own first.
const std::vector<Format>& formats();

/// Of those with the path's extension, in any letter case, the one that recognises the content. Throws SchoolError if
/// there is none, or if the content plainly belongs to another extension.
const Format& readableFormatOf(const QString& path, const QByteArray& bytes, std::span<const Format> among = formats());
/// The first that writes files with this extension. Throws SchoolError, naming the file, if there is none.
const Format& writableFormatOf(const QString& path);

/// These go by the extension alone.
bool isNativeFile(const QString& path);
bool isSheetFile(const QString& path);
bool isPagedFile(const QString& path);

} // namespace orario
