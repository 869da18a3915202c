#pragma once

#include <QByteArray>
#include <QString>

namespace orario {

/// False for text in a legacy code page.
bool isUnicode(const QByteArray& bytes);

/// Decodes UTF-8, or UTF-16 or UTF-32 with or without a byte-order mark, or else the encoding that the file declares.
/// Throws SchoolError, naming the line, at bytes that do not fit the encoding.
QString decodeText(const QByteArray& bytes, const QByteArray& declaredEncoding = {});

/// The same as decodeText(), without a copy of text that is plain UTF-8 already.
QByteArray decodeToUtf8(const QByteArray& bytes);

} // namespace orario
