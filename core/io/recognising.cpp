#include "core/io/recognising.h"

#include <QXmlStreamReader>

#include <algorithm>

namespace orario {

QString openingText(const QByteArray& bytes) {
    constexpr qsizetype glance = 16'384;
    // Without its zeros, ASCII in UTF-16 or UTF-32 is plain ASCII. Before it come the byte-order mark and spaces.
    const QByteArray narrow = bytes.left(glance).replace('\0', "");
    const auto isVisible = [](char letter) { return letter > ' ' && letter <= '~'; };
    return QString::fromLatin1(narrow.sliced(std::ranges::find_if(narrow, isVisible) - narrow.begin()));
}

QString xmlRootOf(const QByteArray& bytes) {
    QXmlStreamReader xml(openingText(bytes));
    xml.setNamespaceProcessing(false);
    return xml.readNextStartElement() ? xml.qualifiedName().toString() : QString();
}

bool isZipWith(const QByteArray& bytes, const char* part) {
    // A zip file does not compress the names of its parts.
    return bytes.startsWith("PK\x03\x04") && bytes.contains(part);
}

bool isOpenDocumentSpreadsheet(const QByteArray& bytes) {
    // The type is the first part of the zip file, uncompressed, or else an attribute of the root.
    return (bytes.startsWith("PK\x03\x04") || xmlRootOf(bytes) == u"office:document") &&
           openingText(bytes).contains(u"application/vnd.oasis.opendocument.spreadsheet");
}

} // namespace orario
