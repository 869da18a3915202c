#pragma once

#include <QByteArray>
#include <QString>

/// Glances at a file's content, for Format::recognises. None of them throws.
namespace orario {

/// The first few thousand characters, from the first that is not a space. Only their ASCII part is reliable.
QString openingText(const QByteArray& bytes);
/// The name of the root element; empty if this is not XML.
QString xmlRootOf(const QByteArray& bytes);
bool isZipWith(const QByteArray& bytes, const char* part);
/// Zipped or flat.
bool isOpenDocumentSpreadsheet(const QByteArray& bytes);

} // namespace orario
