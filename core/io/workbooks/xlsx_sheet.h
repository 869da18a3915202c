#pragma once

#include "core/io/workbooks/cell_styles.h"
#include "core/io/workbooks/sheet_builder.h"
#include "core/io/workbooks/xml_cursor.h"

namespace orario::sheets {

/// The text of a shared or inline string, without its phonetic hints.
QString readXlsxString(XmlCursor& xml);
/// An underscore, x, four hexadecimal digits and an underscore stand for a character.
QString withoutXlsxEscapes(const QString& text);

/// Parsing a sheet of the largest size takes seconds. This counts its values sooner, if its cells are spelled as the
/// usual programs spell them. No value if one of them is out of bounds.
std::optional<qint64> countUnparsedCells(const QByteArray& sheet);

void readXlsxSheet(XmlCursor& xml, const QStringList& sharedStrings, const CellStyles& styles, SheetBuilder& sheet);
/// Reads the autoFilter element of a sheet or a table.
void readXlsxFilter(XmlCursor& xml, SheetBuilder& sheet);

} // namespace orario::sheets
